/** The user's text, cut short and with its control characters spelt out, so that it is safe to show on a terminal. */
export function excerpt(text: string, length = 60): string {
  return printable(text.length > length ? `${text.slice(0, length)}…` : text);
}

export function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, (control) => `\\x${control.charCodeAt(0).toString(16).padStart(2, "0")}`);
}
