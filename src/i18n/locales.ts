import ar from '../../locales/ar.json';
import cs from '../../locales/cs.json';
import de from '../../locales/de.json';
import en from '../../locales/en.json';
import es from '../../locales/es.json';
import fa from '../../locales/fa.json';
import fr from '../../locales/fr.json';
import he from '../../locales/he.json';
import hi from '../../locales/hi.json';
import id from '../../locales/id.json';
import it from '../../locales/it.json';
import ja from '../../locales/ja.json';
import ko from '../../locales/ko.json';
import nl from '../../locales/nl.json';
import pl from '../../locales/pl.json';
import pt from '../../locales/pt.json';
import ru from '../../locales/ru.json';
import sv from '../../locales/sv.json';
import tr from '../../locales/tr.json';
import uk from '../../locales/uk.json';
import zh from '../../locales/zh.json';
import zhHant from '../../locales/zh-Hant.json';
import type { Translations } from '../contract/settings.js';

/** Only `en` has `blank`, so an app that sets it in English sets it for every language. */
export function allLocales(): Record<string, Translations> {
  return {
    ar,
    cs,
    de,
    en,
    es,
    fa,
    fr,
    he,
    hi,
    id,
    it,
    ja,
    ko,
    nl,
    pl,
    pt,
    ru,
    sv,
    tr,
    uk,
    zh,
    'zh-Hant': zhHant,
  };
}
