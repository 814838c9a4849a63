const part = (letter: string): string => `(?:(\\d{1,15}(?:[.,]\\d{1,9})?)${letter})?`;
/** Its groups are the sign, and then the amounts from years down to seconds. */
export const ISO_DURATION = new RegExp(
  `^([+-])?P(?!$)${[...'YMWD'].map(part).join('')}(?:T(?!$)${[...'HMS'].map(part).join('')})?$`,
);

export const isIsoDuration = (text: string): boolean => text[0] === 'P' && ISO_DURATION.test(text);
