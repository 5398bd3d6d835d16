/** Nanoseconds since midnight, Eastern time. A whole day fits a safe integer. */
export type Time = number;

export const MILLISECOND: Time = 1_000_000;
export const SECOND: Time = 1000 * MILLISECOND;
export const MINUTE: Time = 60 * SECOND;

export const TIME_PATTERN = /^([01]\d|2[0-3]):[0-5]\d:[0-5]\d(\.\d{1,9})?$/;

/** Takes text that fits `TIME_PATTERN`. Reads digit by digit because every command may carry a time. */
export function parseTime(text: string): Time {
  const digit = (index: number): number => text.charCodeAt(index) - 48;
  const pair = (index: number): number => digit(index) * 10 + digit(index + 1);
  let time = (pair(0) * 60 + pair(3)) * MINUTE + pair(6) * SECOND;
  for (let index = 9, unit = SECOND / 10; index < text.length; index++, unit /= 10) time += digit(index) * unit;
  return time;
}

/** Three decimals, more where needed. */
export function formatTime(time: Time): string {
  const seconds = Math.floor(time / SECOND);
  const nanoseconds = time - seconds * SECOND;
  const milliseconds = nanoseconds / MILLISECOND;
  const decimals = Number.isInteger(milliseconds) ? padded(milliseconds, 3) : padded(nanoseconds, 9).replace(/0+$/, "");
  return `${padded(seconds / 3600, 2)}:${padded((seconds / 60) % 60, 2)}:${padded(seconds % 60, 2)}.${decimals}`;
}

function padded(value: number, digits: number): string {
  return String(value | 0).padStart(digits, "0");
}
