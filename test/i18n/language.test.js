import { expect } from 'chai';
import { html, render } from 'lit';
import { createInstance } from 'i18next';
import { mount, pause, shows, testViewer } from '../support/page.js';

const sample = (viewer) => mount(html`${viewer.view(true)} ${viewer.view(12345.5)}`);

describe('language', () => {
  afterEach(() => (document.documentElement.lang = 'en-US'));

  it('follows the page’s language', async () => {
    const page = sample(testViewer());
    document.documentElement.lang = 'de';
    await pause();
    expect(page.textContent).to.equal('Ja 12.345,5');
  });

  it('follows the configuration, and lets an explicit locale win', () => {
    const viewer = testViewer();
    const page = mount(html`${viewer.view(true)} ${viewer.tableFor([[true]], { locale: 'ja' })}`);
    viewer.configure({ locale: 'nl' });
    expect(page.textContent).to.equal('Ja 0はい');
  });

  shows([
    [[true, 12345.5], { locale: 'fi' }, 'Yes ja 12\u00a0345,5'],
    [true, { locale: 'de-CH' }, 'Ja'],
    [true, { locale: 'de_DE.UTF-8@euro' }, 'Ja'],
    [true, { locale: 'de-!!' }, 'Ja'],
    [true, { locale: '!!' }, 'Yes'],
    [true, { locale: 42 }, 'Yes'],
    [new Promise(() => {}), { locale: 'zh-TW' }, '載入中…'],
    [new Promise(() => {}), { locale: 'zh-CN' }, '加载中…'],
  ]);

  it('catches up when it is connected again', () => {
    const viewer = testViewer();
    const page = document.createElement('div');
    const root = render(viewer.view(true), page);
    root.setConnected(false);
    viewer.configure({ locale: 'de' });
    expect(page.textContent).to.equal('Yes');
    root.setConnected(true);
    expect(page.textContent).to.equal('Ja');
  });

  describe('with the app’s i18next', () => {
    const resources = () => ({ en: { view: { booleans: { true: 'Yup' }, blank: '~' } } });

    it('works before init, after it, and after a second one', async () => {
      const i18next = createInstance();
      const page = sample(testViewer({ i18next }));
      expect(page.textContent).to.equal('Yes 12,345.5');
      await i18next.init({ lng: 'en', resources: resources() });
      expect(page.textContent).to.equal('Yup 12,345.5');
      await i18next.init({ lng: 'pt_BR', resources: {} });
      expect(page.textContent).to.equal('Sim 12.345,5');
      i18next.addResource('pt_BR', 'view', 'booleans.true', 'Claro');
      expect(page.textContent).to.equal('Claro 12.345,5');
    });

    it('follows its language, and changes nothing in it', async () => {
      const i18next = createInstance();
      await i18next.init({ lng: 'en', fallbackLng: 'en', resources: resources() });
      const before = JSON.stringify([i18next.options, i18next.store.data]);
      const viewer = testViewer({
        i18next,
        translations: { en: { booleans: { true: 'Ours', false: 'Nope' } } },
      });
      const page = mount(viewer.view([true, false, null], { type: 'unit' }));
      expect(page.textContent).to.equal('Yup, Nope, ~');
      await i18next.changeLanguage('nl');
      expect(page.textContent).to.equal('Ja, Nee en ~');
      expect(JSON.stringify([i18next.options, i18next.store.data])).to.equal(before);
    });

    it('takes strings from a back end that answers late', async () => {
      const read = (language, _, done) =>
        setTimeout(done, 30, null, language === 'de' ? { booleans: { true: 'Jawohl' } } : {});
      const i18next = createInstance().use({ type: 'backend', init() {}, read });
      const ready = i18next.init({ lng: 'de', ns: ['view'] });
      const page = sample(testViewer({ i18next }));
      expect(page.textContent).to.not.include('Jawohl');
      await ready;
      expect(page.textContent).to.equal('Jawohl 12.345,5');
    });

    for (const [options, strings] of [
      [
        { keySeparator: '/', nsSeparator: '|' },
        { 'booleans/true': 'Yup', 'fields/on': 'Live', more_other: '+{{count}}' },
      ],
      [
        { keySeparator: false, nsSeparator: false },
        { 'booleans.true': 'Yup', 'fields.on': 'Live', more_other: '+{{count}}' },
      ],
      [
        { keySeparator: '::', interpolation: { prefix: '<', suffix: '>' } },
        { booleans: { true: 'Yup' }, fields: { on: 'Live' }, more_other: '+<count>' },
      ],
    ]) {
      it(`respects ${JSON.stringify(options)}`, async () => {
        const i18next = createInstance();
        await i18next.init({ lng: 'en', resources: { en: { view: strings } }, ...options });
        expect(testViewer({ i18next, limits: { items: 2 } }).viewText({ on: [true, false, 1, 2] })).to.equal(
          'Live: Yup, No +2',
        );
      });
    }

    it('never reads data as a key, a template or an option', async () => {
      const i18next = createInstance();
      await i18next.init({
        lng: 'en',
        resources: { en: { view: { fields: { a: 'A' } }, app: { word: 'leaked' } } },
      });
      const record = { 'app:word': '$t(app:word)', '$t(app:word)': '{{lng}}', lng: 'de' };
      expect(testViewer({ i18next }).viewText(record)).to.equal(
        'app:word: $t(app:word)\n$t(app:word): {{lng}}\nLng: de',
      );
    });
  });
});
