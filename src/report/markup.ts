/** Safe in XML or HTML, as content or in double quotes. XML cannot hold most control characters at all. */
export function escapeMarkup(text: string): string {
  return text
    .replace(/[^\P{Cc}\t\n]|[\p{Cs}\uFFFE\uFFFF]/gu, "\uFFFD")
    .replace(/[&<>"]/g, (mark) => `&#${mark.charCodeAt(0)};`);
}
