// Holds the calls to the GitHub REST mock, and its replies, to GitHub's own description of its API.
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { afterEach, expect } from '@jest/globals';
import Ajv from 'ajv';
import addFormats from 'ajv-formats';
import { root, sandbox } from './index.ts';

let description;
const ajv = addFormats(new Ajv({ strict: false, validateSchema: false, logger: false, code: { optimize: false } }));
const validators = new Map();

function resolve(node) {
  return node?.$ref
    ? node.$ref
        .split('/')
        .slice(1)
        .reduce((parent, name) => parent[name], description)
    : node;
}

/** OpenAPI 3.0's dialect as plain JSON Schema. Each named schema is compiled once, and only if it is reached. */
function convert(node) {
  if (Array.isArray(node)) return node.map(convert);
  if (typeof node !== 'object' || node === null) return node;
  if (typeof node.$ref === 'string') {
    const id = node.$ref.split('/').at(-1);
    if (!validators.has(id)) {
      validators.set(id, undefined);
      ajv.addSchema(convert(resolve(node)), id);
    }
    return { $ref: id };
  }
  const kept = Object.entries(node).filter(([name]) => !['nullable', 'example', 'examples'].includes(name));
  const schema = Object.fromEntries(kept.map(([name, value]) => [name, convert(value)]));
  return node.nullable === true ? { anyOf: [{ type: 'null' }, schema] } : schema;
}

function check(what, schema, value) {
  if (!validators.has(schema)) validators.set(schema, ajv.compile(convert(schema)));
  const validate = validators.get(schema);
  return validate(value) ? [] : [ajv.errorsText(validate.errors, { dataVar: what })];
}

const jsonSchemaOf = (part) => resolve(part)?.content?.['application/json']?.schema;

function loadDescription() {
  // The package's entry point would load every variant of the description, 400 MB of them.
  const file = path.join(root, 'node_modules/@octokit/openapi/generated/api.github.com.json');
  description ??= JSON.parse(readFileSync(file, 'utf8'));
}

/** What is wrong with an event's payload, by the named schema of GitHub's. */
export function payloadViolations(schema, payload) {
  loadDescription();
  return check('event', description.components.schemas[schema], payload);
}

/** What is wrong with one exchange, by GitHub's description. */
export function violations({ route, query, body, status, json }) {
  loadDescription();
  const [method, template] = route.split(' ');
  const operation = description.paths[template]?.[method.toLowerCase()];
  if (!operation) return [`${route}: GitHub has no such endpoint`];

  const problems = [];
  const parameters = (operation.parameters ?? []).map(resolve).filter((parameter) => parameter.in === 'query');
  for (const { name, required } of parameters) if (required && !(name in query)) problems.push(`${name} is missing`);
  for (const [name, text] of Object.entries(query)) {
    const schema = parameters.find((parameter) => parameter.name === name)?.schema;
    const typed = ['integer', 'boolean'].includes(schema?.type) && /^(\d+|true|false)$/.test(text);
    problems.push(...(schema ? check(name, schema, typed ? JSON.parse(text) : text) : [`${name} is no parameter`]));
  }
  const bodySchema = jsonSchemaOf(operation.requestBody);
  if (bodySchema && (body !== undefined || operation.requestBody.required)) {
    problems.push(...check('request', bodySchema, body));
  }
  // The description leaves out most of the refusals that GitHub gives.
  if (status < 400 && !operation.responses[status]) problems.push(`${status} is no documented status`);
  const replySchema = status < 400 && jsonSchemaOf(operation.responses[status]);
  if (replySchema && json !== undefined) problems.push(...check('reply', replySchema, json));
  return problems.map((problem) => `${route}: ${problem}`);
}

const exchanges = [];
afterEach(() => expect([...new Set(exchanges.splice(0).flatMap(violations))]).toEqual([]));

/** `sandbox`, where a REST call or reply that departs from GitHub's description fails the test. */
export async function githubSandbox(options) {
  const box = await sandbox(options);
  box.services.github.observers.push((exchange) => exchanges.push(exchange));
  return box;
}
