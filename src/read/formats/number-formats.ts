import { instantOfSerial } from '../values/dates.ts';

/** Turns the number that a workbook stores into the text that it stands for. */
export type NumberWriter = (stored: string) => string;

/** The formats that ECMA-376 knows by number alone, with the East Asian dates. */
const BUILT_IN_DATES = [
  [14, 22],
  [27, 36],
  [45, 47],
  [50, 58],
] as const;

/** Old Mac workbooks count their days from 1904. */
const DAYS_FROM_1900_TO_1904 = 1462;

/** A spreadsheet keeps 15 digits, and makes the rest zeros. */
const FIRST_ROUNDED = 1e15;

/** A number that has lost digits is written as spreadsheets show it, so that such an id is seen to be ruined. */
export function plainNumber(stored: string): string {
  const value = Number(stored);
  if (Number.isNaN(value)) return stored;
  if (Math.abs(value) < FIRST_ROUNDED) return String(value);
  return /^\d{15}\d*[1-9]\d*$/.test(stored) ? stored : value.toExponential().toUpperCase();
}

function dateOrTime(serial: number): string | undefined {
  const instant = new Date(instantOfSerial(serial));
  if (Number.isNaN(instant.getTime())) return undefined;
  const [date = '', time = ''] = instant.toISOString().split('T');
  if (serial < 1) return time.slice(0, 5);
  return time.startsWith('00:00') ? date : `${date} ${time.slice(0, 5)}`;
}

export function numberWriter(id: number, code: string | undefined, is1904: boolean): NumberWriter {
  const pattern = code?.replace(/"[^"]*"|\[[^\]]*]|[\\_*].|general/gi, '');
  const isDate =
    pattern === undefined
      ? BUILT_IN_DATES.some(([from, to]) => id >= from && id <= to)
      : /[dmyhs]/i.test(pattern);
  if (isDate) {
    return (stored) => {
      const serial = Number(stored);
      return dateOrTime(is1904 && serial >= 1 ? serial + DAYS_FROM_1900_TO_1904 : serial) ?? stored;
    };
  }
  if (!pattern || !/^0+$/.test(pattern)) return plainNumber;
  return (stored) => plainNumber(stored).replace(/^\d+$/, (digits) => digits.padStart(pattern.length, '0'));
}
