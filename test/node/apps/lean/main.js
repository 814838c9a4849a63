import { createViewer } from 'lit-auto-view/lean';
import { boolean, date, datetime, guess, number, sentence, text } from 'lit-auto-view/formatters';

export const { view, viewText } = createViewer({
  formatters: { boolean, date, datetime, guess, number, sentence, text },
});
