// Answers each line {"source": URL, "query": SPARQL} with a line {"rows": [...]} or {"error": ...}.
// A row is a statement, or a solution by the order of its variables' names. Comunica finds out what the source is.
const { QueryEngine } = require('@comunica/query-sparql');

const show = (term) => (term === undefined ? '-' : term.value + (term.language ? `@${term.language}` : ''));

async function lines(source, query) {
  const result = await new QueryEngine().query(query, { sources: [source] });
  if (result.resultType === 'boolean') {
    return [String(await result.execute())];
  }
  const items = await (await result.execute()).toArray();
  if (result.resultType === 'quads') {
    return items.map((quad) => [quad.subject, quad.predicate, quad.object].map(show).join(' '));
  }
  const { variables } = await result.metadata();
  const names = variables.map((variable) => variable.value).sort();
  return items.map((solution) => names.map((name) => show(solution.get(name))).join(' '));
}

// One process answers many queries, since loading Comunica takes seconds.
async function main() {
  for await (const request of require('node:readline').createInterface({ input: process.stdin })) {
    const { source, query } = JSON.parse(request);
    const reply = await lines(source, query).then(
      (rows) => ({ rows }),
      (error) => ({ error: error.stack }),
    );
    console.log(JSON.stringify(reply));
  }
}

main();
