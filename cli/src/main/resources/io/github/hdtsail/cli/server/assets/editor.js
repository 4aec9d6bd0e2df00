// Sets up YASGUI so that it talks to this server alone.

import { element, resourcePage } from "./site.js";

const ROWS_AT_ONCE = 100;
const MAX_CELL_CHARACTERS = 1000;
const XSD_STRING = "http://www.w3.org/2001/XMLSchema#string";

const { Yasqe, Yasr } = Yasgui;
const container = document.querySelector("#editor");
const starters = [...document.querySelectorAll(".starters a")];
const endpoint = new URL("sparql", location.href).href;
const prefixes = Object.fromEntries([...document.querySelector("#prefixes").options].map(o => [o.label, o.value]));

// Replaces YASGUI's table, which builds HTML from IRIs and language tags and needs inline styles.
class ResultTable {
  label = "Table";
  priority = 10;

  constructor(yasr) {
    this.yasr = yasr;
  }

  getIcon() {
    return element("div", { textContent: "▦", ariaHidden: "true" });
  }

  canHandleResults() {
    return this.yasr.results?.getVariables()?.length > 0;
  }

  download() {
    return { getData: () => this.yasr.results.asCsv(), contentType: "text/csv", title: "Download as CSV", filename: "results.csv" };
  }

  draw() {
    const variables = this.yasr.results.getVariables();
    const solutions = this.yasr.results.getBindings() ?? [];
    const known = Object.entries(this.yasr.getPrefixes());
    const body = element("tbody");
    const more = element("button", { className: "more", textContent: "Show more" });
    const addRows = () => {
      for (const solution of solutions.slice(body.rows.length, body.rows.length + ROWS_AT_ONCE)) {
        body.append(element("tr", {}, ...variables.map(name => element("td", {}, ...cell(solution[name], known)))));
      }
      more.hidden = body.rows.length === solutions.length;
    };
    more.addEventListener("click", addRows);
    addRows();
    const head = element("thead", {}, element("tr", {}, ...variables.map(name => element("th", { textContent: name }))));
    this.yasr.resultsEl.append(element("div", { className: "results", tabIndex: 0 }, element("table", {}, head, body), more));
  }
}

function cell(term, known) {
  if (term?.value === undefined) return [];
  if (term.type === "uri" || term.type === "bnode") {
    const name = term.type === "uri" ? term.value : `_:${term.value}`;
    return [element("a", { href: resourcePage(name), textContent: cut(shorten(name, known)) })];
  }
  const text = typeof term.value === "string" ? term.value : JSON.stringify(term.value);
  const datatype = term.datatype && term.datatype !== XSD_STRING ? shorten(term.datatype, known) : "";
  return [
    element("span", { className: "literal", dir: "auto", textContent: cut(text) }),
    " ",
    element("small", { textContent: cut(term["xml:lang"] || datatype) }),
  ];
}

function shorten(iri, known) {
  const match = known.find(([, namespace]) => iri.startsWith(namespace));
  return match ? `${match[0]}:${iri.slice(match[1].length)}` : iri;
}

function cut(text) {
  return text.length > MAX_CELL_CHARACTERS ? `${text.slice(0, MAX_CELL_CHARACTERS)}…` : text;
}

Yasr.registerPlugin("table", ResultTable);
Yasr.defaults.prefixes = { xsd: "http://www.w3.org/2001/XMLSchema#", ...prefixes };

// The stock completers of prefixes, classes and properties ask other hosts.
Yasqe.forkAutocompleter("prefixes", {
  name: "own-prefixes",
  persistenceId: null,
  get: () => Object.entries(prefixes).map(([prefix, namespace]) => `${prefix}: <${namespace}>`),
});
Yasqe.defaults.autocompleters = ["variables", "own-prefixes"];
Yasqe.defaults.value = starters[0].dataset.query;
Yasqe.defaults.editorHeight = "190px";

const yasgui = new Yasgui(container, {
  autofocus: false,
  requestConfig: { endpoint },
  endpointCatalogueOptions: { getData: () => [] },
  persistenceId: `hdt ${endpoint} ${container.dataset.fingerprint}`,
  // A shared link brings its query, but not an endpoint or headers of its own.
  populateFromUrl: tab => ({ ...tab, requestConfig: { ...Yasgui.defaults.requestConfig, endpoint } }),
});
if (location.hash.includes("query=")) container.scrollIntoView();

for (const starter of starters) {
  starter.addEventListener("click", event => {
    event.preventDefault();
    // A query of the visitor's own keeps its tab.
    const current = yasgui.getTab();
    const replaceable = current && starters.some(other => other.dataset.query === current.getQuery());
    const tab = replaceable ? current : yasgui.addTab(true);
    tab.setQuery(starter.dataset.query);
    tab.query().catch(() => {}); // YASGUI shows the error
  });
}
