/* global document, window, history, location, search */
// Follows search.js in one module. Shows the page that the address points into. "#search/words" is a search.

const SEARCH = "search/";
const MOST_RESULTS = 100;
const reportTitle = document.title;
const query = document.getElementById("query");
const menu = document.getElementById("menu");

function address() {
  try {
    return decodeURIComponent(location.hash.slice(1));
  } catch {
    return location.hash.slice(1);
  }
}

function element(tag, className, ...children) {
  const made = Object.assign(document.createElement(tag), { className });
  made.append(...children);
  return made;
}

function highlighted(text, words) {
  const pattern = words.map((word) => word.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&")).join("|");
  return text
    .split(new RegExp(`(${pattern})`, "i"))
    .map((part, index) => (index % 2 ? element("mark", "", part) : part));
}

function listResults(text) {
  const { words, results } = search(text);
  const items = results.slice(0, MOST_RESULTS).map(({ id, kind, place, title, snippet }) => {
    const link = Object.assign(element("a", "", ...highlighted(title, words)), { href: `#${id}` });
    return element(
      "li",
      "",
      element("p", "kicker", kind, ...(place ? [" · ", element("span", "cite", place)] : [])),
      element("p", "", link),
      element("p", "source", ...highlighted(snippet(), words)),
    );
  });
  const count = results.length === 1 ? "1 result" : `${results.length} results`;
  const shown = results.length > MOST_RESULTS ? ` The first ${MOST_RESULTS} are shown.` : "";
  document.querySelector("#search ol").replaceChildren(...items);
  document.querySelector("#search [role=status]").textContent =
    results.length > 0
      ? `${count} for “${text}”.${shown}`
      : `Nothing was found${text.trim() && ` for “${text}”`}. Try a citation such as 11.25(e), or fewer words.`;
}

function setMenu(open) {
  document.body.classList.toggle("menu-open", open);
  menu.setAttribute("aria-expanded", String(open));
}

/** A table that scrolls sideways must be reachable by keyboard; one that fits should not be a stop. */
function markScrollingTables() {
  const boxes = [...document.querySelectorAll(".current .scroll")];
  const scrolling = boxes.map((box) => box.scrollWidth > box.clientWidth);
  boxes.forEach((box, index) => (scrolling[index] ? (box.tabIndex = 0) : box.removeAttribute("tabindex")));
}

function showPage(page) {
  document.querySelector(".page.current").classList.remove("current");
  page.classList.add("current");
  document.title = page.id === "overview" ? reportTitle : `${page.querySelector("h1").textContent} · Clausebook`;
  document.querySelector("#tree [aria-current]")?.removeAttribute("aria-current");
  const link = [...document.querySelectorAll("#tree a")].find((each) => each.getAttribute("href") === `#${page.id}`);
  link?.setAttribute("aria-current", "page");
  link?.closest("details")?.setAttribute("open", "");
  link?.scrollIntoView({ block: "nearest" });
  setMenu(false);
}

/** One row of an outline, spelt out from the outline's steps and its line of the table. */
function spellOut(row) {
  const card = row.parentElement;
  if (row.querySelector(".steps")) return;
  const columns = [...card.querySelectorAll(".rows th")].slice(1).map(({ textContent }) => textContent);
  const line = [...card.querySelectorAll(".rows a")].find((link) => link.getAttribute("href") === `#${row.id}`);
  const steps = card.querySelector(".steps").cloneNode(true);
  for (const blank of steps.querySelectorAll("var")) {
    blank.replaceWith(
      element("strong", "", line.closest("tr").cells[columns.indexOf(blank.textContent) + 1].textContent),
    );
  }
  row.querySelector("summary").after(steps);
}

function focusOn(target) {
  if (!target.matches("summary")) target.tabIndex = -1;
  target.focus({ preventScroll: true });
}

function route({ moveFocus }) {
  const id = address();
  const searching = id.startsWith(SEARCH);
  if (searching) listResults((query.value = id.slice(SEARCH.length)));
  const named = document.getElementById(searching ? "search" : id || "overview");
  const target = named?.closest(".page") ? named : document.getElementById("overview");
  document.getElementById("lost").hidden = target === named;
  const page = target.closest(".page");
  showPage(page);
  if (target.matches(".row")) spellOut(target);
  if (target.matches("details")) target.open = true;
  markScrollingTables();

  if (history.state?.scrolled !== undefined) window.scrollTo(0, history.state.scrolled);
  else if (target === page) window.scrollTo(0, 0);
  else target.scrollIntoView();
  if (moveFocus)
    focusOn(target === page ? page.querySelector("h1") : (target.querySelector(":scope > summary") ?? target));
}

/** So that Back returns to the very line that the reader left. */
function rememberPlace() {
  history.replaceState({ scrolled: window.scrollY }, "");
}

function searchAsTyped() {
  const searching = address().startsWith(SEARCH);
  if (query.value === "" && !searching) return;
  const url = `#${SEARCH}${encodeURIComponent(query.value.toWellFormed?.() ?? query.value)}`;
  if (searching) history.replaceState(null, "", url);
  else {
    rememberPlace();
    history.pushState(null, "", url);
  }
  route({ moveFocus: false });
}

query.addEventListener("input", searchAsTyped);
query.form.addEventListener("submit", (event) => {
  event.preventDefault();
  searchAsTyped();
  document.querySelector("#search.current a")?.focus();
});
menu.addEventListener("click", () => setMenu(menu.getAttribute("aria-expanded") === "false"));
document.addEventListener("click", (event) => {
  const link = event.target.closest("a");
  if (!link || event.ctrlKey || event.metaKey || event.shiftKey) return;
  if (link.matches(".skip")) {
    event.preventDefault();
    focusOn(document.querySelector(".current h1"));
  } else if (link.hash === location.hash) {
    event.preventDefault();
    history.replaceState(null, "");
    route({ moveFocus: true });
  } else rememberPlace();
});
document.addEventListener("keydown", (event) => {
  if (event.key === "/" && event.target !== query && !event.ctrlKey && !event.metaKey) {
    event.preventDefault();
    query.focus();
    query.select();
  } else if (event.key === "Escape" && document.body.matches(".menu-open")) {
    setMenu(false);
    menu.focus();
  }
});
document.addEventListener("toggle", markScrollingTables, true);
window.addEventListener("resize", markScrollingTables);
window.addEventListener("hashchange", () => route({ moveFocus: true }));
history.scrollRestoration = "manual";
route({ moveFocus: location.hash !== "" });
