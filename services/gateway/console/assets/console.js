// Keeps pages live. Every page works without it.

/** The least time between two refreshes, so that a burst of changes costs one. */
const PACE_MS = 400;
/** Countdowns are in minutes. */
const TICK_MS = 60_000;

/**
 * Whether replacing a region would take something from under its reader.
 * @param {Element} region
 * @returns {boolean}
 */
function isInUse(region) {
  const typedIn = [...region.querySelectorAll("input")].some(
    (input) => input.value !== input.defaultValue || input === document.activeElement,
  );
  const selection = getSelection();
  const selected = selection?.isCollapsed === false && region.contains(selection.anchorNode);
  return typedIn || selected || region.querySelector(":active, [aria-busy]") !== null;
}

/**
 * A region's markup, less the values that differ each time a form is drawn.
 * @param {Element} region
 * @returns {string}
 */
function substanceOf(region) {
  return region.innerHTML.replaceAll(/<input type="hidden"[^>]*>/g, "");
}

/**
 * Replaces a region, and gives the focus back to the same link or button.
 * @param {Element} region
 * @param {Element} fresh
 */
function replace(region, fresh) {
  const focused = region.contains(document.activeElement) ? document.activeElement?.outerHTML : null;
  region.replaceWith(fresh);
  /** @type {NodeListOf<HTMLElement>} */
  const candidates = fresh.querySelectorAll("a, button");
  [...candidates].find((candidate) => candidate.outerHTML === focused)?.focus({ preventScroll: true });
}

/** @returns {Promise<boolean>} whether every region is now up to date */
async function readAgain() {
  const response = await fetch(location.href, { redirect: "error" });
  const page = new DOMParser().parseFromString(await response.text(), "text/html");
  let complete = true;
  for (const region of document.querySelectorAll("[data-live]")) {
    const fresh = page.getElementById(region.id);
    if (fresh === null || substanceOf(fresh) === substanceOf(region)) continue;
    if (isInUse(region)) complete = false;
    else replace(region, fresh);
  }
  return complete;
}

let isStale = false;
let isRefreshing = false;
let isLeaving = false;

/** @returns {Promise<void>} */
async function refresh() {
  isStale = true;
  if (isRefreshing) return;
  isRefreshing = true;
  while (isStale && !document.hidden && !isLeaving) {
    isStale = false;
    // A failed read is left to the next change or tick.
    const complete = await readAgain().catch(() => true);
    isStale ||= !complete;
    await new Promise((resume) => setTimeout(resume, complete ? PACE_MS : 5 * PACE_MS));
  }
  isRefreshing = false;
}

/** @type {EventSource | null} */
let changes = null;

/** A browser allows few connections to one site, so a hidden page gives its own up. */
function listenWhileVisible() {
  changes?.close();
  if (document.hidden || !("signedIn" in document.body.dataset)) return;
  changes = new EventSource("/live");
  changes.addEventListener("message", refresh);
}

/** @returns {boolean} whether the server did not know it yet */
function tellTimeZone() {
  const cookie = `quietband-zone=${encodeURIComponent(Intl.DateTimeFormat().resolvedOptions().timeZone)}`;
  const isNew = !document.cookie.split("; ").includes(cookie);
  document.cookie = `${cookie}; path=/; max-age=31536000; samesite=lax`;
  return isNew;
}

/** Opens the folded section that holds the field which the address points to. */
function revealTarget() {
  const target = document.getElementById(location.hash.slice(1));
  target?.closest("details")?.setAttribute("open", "");
  target?.focus();
}

const zoneIsNew = tellTimeZone();
if (document.querySelector("[data-live]")) {
  listenWhileVisible();
  document.addEventListener("visibilitychange", listenWhileVisible);
  setInterval(() => {
    if (changes?.readyState === EventSource.CLOSED) listenWhileVisible();
    refresh();
  }, TICK_MS);
  if (zoneIsNew) refresh();
}

revealTarget();

// On a phone the navigation scrolls, and the present page may be out of sight.
const current = document.querySelector("header nav [aria-current]");
if (current instanceof HTMLElement && current.parentElement) {
  current.parentElement.scrollLeft = current.offsetLeft - innerWidth / 2;
}

for (const button of document.querySelectorAll("[data-print]")) {
  button.removeAttribute("hidden");
  button.addEventListener("click", () => print());
}

// The server acts once however often a form is sent, but only its first answer shows a new secret.
document.addEventListener("submit", ({ target: form }) => {
  if (!(form instanceof HTMLFormElement) || form.method !== "post") return;
  isLeaving = true;
  form.setAttribute("aria-busy", "true");
  const holdBack = new AbortController();
  form.addEventListener("submit", (again) => again.preventDefault(), { signal: holdBack.signal });
  setTimeout(() => {
    holdBack.abort();
    form.removeAttribute("aria-busy");
    isLeaving = false;
  }, 10 * PACE_MS);
});
