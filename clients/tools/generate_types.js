// Writes the JavaScript client's types from api/openapi.json; with --check, fails if they are stale.
import { readFileSync, writeFileSync } from "node:fs";
import openapiTS, { astToString } from "openapi-typescript";

const TARGET = "clients/js/openapi.ts";
const spec = JSON.parse(readFileSync("api/openapi.json", "utf8"));

/** @param {any} message a request body or a response */
const schemaOf = (message) => message?.content["application/json"]?.schema ?? { type: "object" };
/** @param {string} path */
const requestOf = (path) => schemaOf(spec.paths[path]?.post.requestBody);
/** @param {string} path */
const replyOf = (path) => schemaOf(spec.paths[path]?.post.responses["200"]);

const schemas = {
  ...spec.components.schemas,
  Figure: requestOf("/v1/ops/{op}.png").properties.figure,
  ScenePixels: replyOf("/v1/render.json"),
  GradeRequest: requestOf("/v1/grade"),
  GradeReply: replyOf("/v1/grade"),
  BatchRequest: requestOf("/v1/grade/batch"),
  BatchReply: replyOf("/v1/grade/batch"),
  ProblemsRequest: requestOf("/v1/problems"),
  ProblemsReply: replyOf("/v1/problems"),
  Generators: schemaOf(spec.paths["/v1/problems/generators"].get.responses["200"]),
  PapersRequest: requestOf("/v1/papers"),
  PapersReply: replyOf("/v1/papers"),
  PaperMarksRequest: requestOf("/v1/papers/grade"),
  PaperMarksReply: replyOf("/v1/papers/grade"),
  PaperGradebookRequest: requestOf("/v1/papers/grade.csv"),
};

/** @param {{ $ref: string }} schema */
const typeOf = ({ $ref }) => `components["schemas"]["${$ref.split("/").pop()}"]`;
const operations = Object.keys(spec.paths).flatMap((path) => {
  const op = /^\/v1\/ops\/([\w-]+)$/.exec(path)?.[1];
  if (!op) return [];
  return `    "${op}": { request: ${typeOf(requestOf(path))}; reply: ${typeOf(replyOf(path))} };\n`;
});

/**
 * An object that lists no properties may hold any, which the generator must be told.
 * @param {string} _key
 * @param {any} schema
 */
function opened(_key, schema) {
  const listsNone = [schema?.type].flat().includes("object") && !schema.properties;
  if (!listsNone || schema.additionalProperties || schema.oneOf) return schema;
  return { ...schema, additionalProperties: true };
}

const document = { openapi: spec.openapi, info: spec.info, components: { schemas } };
const tree = await openapiTS(JSON.parse(JSON.stringify(document), opened), {
  defaultNonNullable: false,
});
const text = `// Made from api/openapi.json by \`make generated\`. Do not edit.
${astToString(tree)}export interface Operations {\n${operations.join("")}}\n`;

if (!process.argv.includes("--check")) {
  writeFileSync(TARGET, text);
} else if (readFileSync(TARGET, "utf8") !== text) {
  console.error(`${TARGET} is stale: run make generated`);
  process.exitCode = 1;
}
