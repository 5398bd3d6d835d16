/* global document */
// Finds a citation, the number of an example or a finding, or words. The index is read from the pages themselves, on first use.

const FILLER =
  /\b(?:cboe|exchange|rules?|section|paragraph|interpretations?|and|polic(?:y|ies))\b|\binc\b\.?|i&p|[§@,']/g;
const SNIPPET_LENGTH = 170;

/** "Rule 11.25 (b)1" is { rule: "11.25", labels: ["b", "1"] }. "(b)(1)" alone has no rule. */
function readCitation(typed) {
  const text = fold(typed).replace(FILLER, " ").trim();
  const [, venue, rule, rest] = /^(?:([a-z]{3,4})[\s-]*)?(\d+\.\d+)?([a-z\d().\s-]*)$/.exec(text) ?? [];
  if (rest === undefined || (!rule && !/^[(.]\s*\w{1,4}\b/.test(rest))) return undefined;
  return { venue, rule, labels: rest.match(/[a-z]+|\d+/g) ?? [] };
}

function fold(text) {
  return text.normalize("NFKC").toLowerCase().replace(/[‘’]/g, "'").replace(/[“”"]/g, "").replace(/[‐-―]/g, "-");
}

/** Table cells and list items have no space between them in `textContent`. */
function textOf(elements) {
  const parts = [];
  const visit = (node) => {
    if (node.nodeType === node.TEXT_NODE) return parts.push(node.data);
    if (node.matches(".badge, thead, summary")) return;
    node.childNodes.forEach(visit);
    if (node.matches("p, li, td, dt, dd, h1, h2, h3, h4")) parts.push(" ");
  };
  elements.forEach(visit);
  return parts.join("").replace(/\s+/g, " ").trim();
}

/** In the order in which results of equal merit are listed. */
const SOURCES = [
  { kind: "Term", root: ".term", title: "h2", body: "p" },
  { kind: "Paragraph", root: ".paragraph", title: "h1", body: ".lead" },
  { kind: "Rule", root: ".rule", title: "h1" },
  { kind: "Amendment", root: ".amendment", title: "h1", body: ".lead, .facts" },
  { kind: "Finding", root: ".finding", title: "h3", body: ".facts dd, .where" },
  { kind: "Sentence", root: ".sentence", title: ".gist span", body: "blockquote > p:first-child" },
  { kind: "Requirement", root: ".requirement", title: "h3", body: "h3 ~ p" },
  { kind: "Scenario", root: ".requirement > .card", title: "h4", body: "h4 ~ p:not(.label, .remark), .steps, .scroll" },
];

let index;

function buildIndex() {
  return SOURCES.flatMap(({ kind, root, title, body }) =>
    [...document.querySelectorAll(root)].map((element) => {
      const own = (selectors) =>
        textOf(element.querySelectorAll(`:scope > ${selectors.split(/, (?![^(]*\))/).join(", :scope > ")}`));
      const cited = element.closest(".paragraph, .rule")?.querySelector("h1 .cite").textContent;
      const entry = {
        kind: element.matches(".card") ? element.querySelector(".kicker a").textContent : kind,
        id: element.id,
        place: element.matches(".page") ? undefined : cited,
        citation: element.matches(".paragraph, .rule") ? readCitation(cited) : undefined,
        title: own(title),
        body: body ? own(body) : "",
      };
      return { ...entry, foldedTitle: fold(entry.title), foldedAll: fold(`${entry.title} ${entry.body}`) };
    }),
  );
}

function startsWith(labels, start) {
  return start.every((label, depth) => label === labels[depth]);
}

/** The paragraph and those under it or, for a clause inside a paragraph, the paragraph that holds it. */
function byCitation(query) {
  const wanted = readCitation(query);
  if (!wanted) return [];
  const candidates = index.filter(
    ({ citation }) =>
      citation && (!wanted.venue || wanted.venue === citation.venue) && (!wanted.rule || wanted.rule === citation.rule),
  );
  const depth = ({ citation }) => citation.labels.length;
  const under = candidates.filter(({ citation }) => startsWith(citation.labels, wanted.labels));
  const exact = under.filter((entry) => depth(entry) === wanted.labels.length);
  if (under.length > 0) return [...exact, ...under.filter((entry) => !exact.includes(entry))];
  const above = candidates.filter((entry) => depth(entry) > 0 && startsWith(wanted.labels, entry.citation.labels));
  return above.sort((a, b) => depth(b) - depth(a));
}

/** "11.25(e), sentence 2", as the reports themselves cite one. */
function bySentence(query) {
  const [, cited, number] = /^(.+)sentence (\d+)\.?$/.exec(fold(query).trim()) ?? [];
  const ids = cited ? byCitation(cited).map(({ id }) => `${id}-sentence-${number}`) : [];
  return index.filter(({ id }) => ids.includes(id));
}

function byNumber(query) {
  const [, number] = /^(?:example|scenario|#)?\s*(\d+)$/.exec(fold(query).trim()) ?? [];
  const labels = number ? document.querySelectorAll(".requirement .card > .kicker a, .rows td:first-child") : [];
  const label = [...labels].find(({ textContent }) => textContent.replace("Example ", "") === number);
  const card = label && index.find(({ id }) => id === label.closest(".card").id);
  const id = label?.closest("tr")?.querySelector("a").getAttribute("href").slice(1) ?? card?.id;
  return card ? [{ ...card, kind: `Example ${number}`, id }] : [];
}

function byFindingNumber(query) {
  const [, number] = /^finding\s*(\d+)$/.exec(fold(query).trim()) ?? [];
  return number ? index.filter(({ kind }) => kind.startsWith(`Finding ${number} `)) : [];
}

function byWords(words) {
  const phrase = words.join(" ");
  const merit = ({ foldedTitle, foldedAll }) =>
    [
      foldedTitle === phrase,
      foldedTitle.includes(phrase),
      foldedAll.includes(phrase),
      words.every((word) => foldedTitle.includes(word)),
      true,
    ].indexOf(true);
  return index
    .filter(({ foldedAll }) => words.every((word) => foldedAll.includes(word)))
    .sort((a, b) => merit(a) - merit(b));
}

function snippet(body, words) {
  const found = words.map((word) => fold(body).indexOf(word)).find((place) => place >= 0) ?? 0;
  const start = found < 60 ? 0 : body.lastIndexOf(" ", found - 50) + 1;
  const end = body.indexOf(" ", start + SNIPPET_LENGTH);
  return `${start > 0 ? "… " : ""}${end < 0 ? body.slice(start) : `${body.slice(start, end)} …`}`;
}

/** Best first. Each result has an `id`, `kind`, `title`, `snippet` and perhaps a `place`. */
export function search(query) {
  index ??= buildIndex();
  const words = fold(query).split(/\s+/).filter(Boolean);
  const found =
    words.length === 0
      ? []
      : [
          ...new Set([
            ...byNumber(query),
            ...byFindingNumber(query),
            ...bySentence(query),
            ...byCitation(query),
            ...byWords(words),
          ]),
        ];
  return { words, results: found.map((entry) => ({ ...entry, snippet: () => snippet(entry.body, words) })) };
}
