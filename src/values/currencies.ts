import { lazy } from '../base/cache.js';

const known = lazy(() => new Set(Intl.supportedValuesOf('currency')));

/** Exchanges quote in pence as `GBp`, and in cents as `ZAc`. */
export const isMinorUnitCode = (code: string): boolean => /^[A-Z]{2}[a-z]$/.test(code);

/** The ISO 4217 code that a text is, in capitals. */
export function currencyCodeOf(text: string): string | undefined {
  const code = text.length === 3 && !isMinorUnitCode(text) && text.toUpperCase();
  return code && known().has(code) ? code : undefined;
}

/** The currencies whose minor unit is no hundredth, by its decimals. */
const UNUSUAL_DECIMALS = [
  [0, 'BIF BYR CLP DJF ESP GNF ISK ITL JPY KMF KRW PYG RWF TRL UGX UYI VND VUV XAF XOF XPF'],
  [3, 'BHD IQD JOD KWD LYD OMR TND'],
  [4, 'CLF UYW'],
] as const;

/** The decimals of a currency's minor unit in ISO 4217. Intl shows fewer for some, such as the forint. */
export function minorDecimalsOf(currency: string): number {
  return UNUSUAL_DECIMALS.find(([, codes]) => codes.includes(currency.toUpperCase()))?.[0] ?? 2;
}
