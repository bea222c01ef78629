// Watches the requests that htmx makes: gives each a time limit, and says when one fails or the page is out of touch.
// Other scripts hear of each answered poll by the event "contact", and of a page that is gone by "gone".

/** How long a request may go without receiving anything. Others than polls may have a large file to read. */
export const TIMEOUT_MS = 10_000;
const LONG_TIMEOUT_MS = 60_000;
const OUT_OF_TOUCH_MS = 10_000;

/** Elements that ask by themselves, either on a timer or again after each answer or failure. */
const POLLS = '[hx-trigger*="every"], [hx-trigger*="htmx:error"]';
const OUR_HEADER = "X-Blockyard";

/** Set by the service worker when it shows its copy of the page. */
const copiedAt = document.documentElement.dataset.copiedAt;
let lastContact = Number(copiedAt ?? Date.now());
let pollFailed = Boolean(copiedAt);
let gone = false;
let readFailed = false;
let writeFailed = false;

/** A proxy or a Wi-Fi sign-in page may answer in the server's place, with any status. */
export const isOurs = response => response.headers.has(OUR_HEADER);
const reachedUs = xhr => xhr.getResponseHeader(OUR_HEADER) !== null;
const pollAnswered = xhr => reachedUs(xhr) && xhr.status < 300;

export function noteContact() {
  lastContact = Date.now();
  pollFailed = gone = false;
  show();
  document.dispatchEvent(new Event("contact"));
}

// The listeners sit on the request, because the events of htmx get lost once a redraw has removed their element.
document.addEventListener("htmx:beforeSend", ({detail: {xhr, elt, requestConfig}}) => {
  const poll = elt.matches(POLLS);
  let timer;
  let timedOut = false;
  const wait = () => {
    clearTimeout(timer);
    timer = setTimeout(() => {
      timedOut = true;
      xhr.abort();
    }, poll ? TIMEOUT_MS : LONG_TIMEOUT_MS);
  };
  let replaced = false;
  wait();
  xhr.addEventListener("progress", wait);
  xhr.addEventListener("abort", () => replaced = !timedOut);
  xhr.addEventListener("loadend", () => {
    clearTimeout(timer);
    if (replaced) return;
    if (!poll) requestEnded(xhr, requestConfig.verb);
    else if (elt.isConnected || pollAnswered(xhr)) pollEnded(xhr);
  });
});

// Polling would end if an error page took the poll's place. An answer that a redraw has overtaken is out of date.
document.addEventListener("htmx:beforeSwap", ({detail}) => {
  const source = detail.requestConfig?.elt;
  if (!source) return;
  if (source.matches(POLLS) ? !pollAnswered(detail.xhr) : !reachedUs(detail.xhr)) {
    detail.shouldSwap = false;
    detail.isError = true;
  } else if (source.matches(POLLS) && !source.isConnected) {
    detail.shouldSwap = false;
  }
});

function pollEnded(xhr) {
  if (pollAnswered(xhr)) {
    noteContact();
    return;
  }
  pollFailed = true;
  gone ||= reachedUs(xhr) && xhr.status === 404;
  show();
  if (gone) document.dispatchEvent(new Event("gone"));
}

// A form refused with 400 or 409 comes back with its own explanation. A later read must not hide a failed write.
function requestEnded(xhr, verb) {
  readFailed = !reachedUs(xhr) || (xhr.status > 400 && xhr.status !== 409);
  if (verb !== "get") writeFailed = readFailed;
  show();
}

function show() {
  const silent = pollFailed || Date.now() - lastContact > OUT_OF_TOUCH_MS;
  const outOfTouch = silent && document.querySelector(POLLS) !== null;
  document.documentElement.classList.toggle("out-of-touch", outOfTouch);
  document.getElementById("out-of-touch").hidden = !outOfTouch || gone;
  document.getElementById("gone").hidden = !gone;
  document.getElementById("trouble").hidden = !readFailed && !writeFailed;
  const time = spell(lastContact);
  for (const field of document.querySelectorAll("[data-last-contact]")) {
    // A screen reader reads an alert out again whenever its text is set.
    if (field.textContent !== time) field.textContent = time;
  }
}

/** "14:05:09 GMT+9", after the date if that is not today. By offset, as a browser may not know the server's zone names. */
function spell(instant) {
  const offset = Number(document.getElementById("alerts").dataset.utcOffset);
  const local = time => new Date(time + offset * 1000).toISOString().split(/[T.]/);
  const [date, time] = local(instant);
  const minutes = Math.abs(offset) / 60;
  const hours = `${Math.floor(minutes / 60)}:${String(minutes % 60).padStart(2, "0")}`.replace(":00", "");
  const zone = offset === 0 ? "GMT" : `GMT${offset > 0 ? "+" : "-"}${hours}`;
  return `${date === local(Date.now())[0] ? "" : `${date} `}${time} ${zone}`;
}

// Timers stand still while a phone sleeps, so the age is looked at as soon as the page is seen again.
document.addEventListener("visibilitychange", show);
document.addEventListener("htmx:afterSwap", show);
setInterval(show, 1000);
show();
