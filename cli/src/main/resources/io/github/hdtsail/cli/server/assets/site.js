// What every page does. Text from the data goes into the page through textContent alone.

const TYPING_PAUSE_MILLIS = 100;
const root = document.documentElement.dataset.root;

export function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

export function resourcePage(name) {
  return `${root}resource?iri=${encodeURIComponent(name)}`;
}

function suggestWhileTyping(form) {
  const input = form.elements.q;
  const list = form.querySelector("#suggestions");
  let timer;
  let request;
  let chosen = -1;

  function choose(index) {
    chosen = index;
    [...list.children].forEach((option, i) => option.setAttribute("aria-selected", i === index));
    input.setAttribute("aria-activedescendant", list.children[index]?.id ?? "");
  }

  function show(hits) {
    list.replaceChildren(...hits.map((hit, i) =>
      element("a", { id: `suggestion-${i}`, href: root + hit.link, role: "option", tabIndex: -1 },
        element("span", { textContent: hit.text }),
        element("small", { textContent: hit.name }))));
    list.hidden = hits.length === 0;
    input.setAttribute("aria-expanded", !list.hidden);
    choose(-1);
  }

  function cancel() {
    clearTimeout(timer);
    request?.abort();
  }

  function close() {
    cancel();
    show([]);
  }

  async function suggest() {
    request = new AbortController();
    try {
      const reply = await fetch(`${root}suggest?q=${encodeURIComponent(input.value)}`, { signal: request.signal });
      show(reply.ok ? await reply.json() : []);
    } catch (error) {
      if (error.name !== "AbortError") show([]);
    }
  }

  input.addEventListener("input", () => {
    cancel();
    timer = setTimeout(suggest, TYPING_PAUSE_MILLIS);
  });
  input.addEventListener("keydown", event => {
    const count = list.children.length;
    if (count === 0 || event.isComposing) return;
    if (event.key === "ArrowDown") choose((chosen + 1) % count);
    else if (event.key === "ArrowUp") choose((chosen <= 0 ? count : chosen) - 1);
    else if (event.key === "Enter" && chosen >= 0) list.children[chosen].click();
    else if (event.key === "Escape") close();
    else return;
    event.preventDefault();
  });
  input.addEventListener("blur", close);
  // Keeps the focus in the field, or the list would close before the click arrives.
  list.addEventListener("mousedown", event => event.preventDefault());
}

// The server never sees the hash of an IRI, so the step from the document to the resource is taken here.
function followHash(subject) {
  if (subject && location.hash) location.replace(resourcePage(subject.dataset.document + decodeURI(location.hash)));
}

suggestWhileTyping(document.querySelector("form.search"));
followHash(document.querySelector("[data-document]"));
