// Reading a user's TOML and JSON, in which any value may have the wrong type. Such a value is read as absent.
import { existsSync } from 'node:fs';
import path from 'node:path';
import { at, readToml } from '@pitcrew/install';

export type Table = Record<string, unknown>;

export function isTable(value: unknown): value is Table {
  return typeof value === 'object' && value !== null && !Array.isArray(value) && !(value instanceof Date);
}

export function tableAt(data: unknown, ...keys: string[]): Table {
  const value = at(data, ...keys);
  return isTable(value) ? value : {};
}

export function listAt(data: unknown, ...keys: string[]): unknown[] {
  const value = at(data, ...keys);
  return Array.isArray(value) ? value : [];
}

export function textAt(data: unknown, ...keys: string[]): string | undefined {
  const value = at(data, ...keys);
  return typeof value === 'string' ? value : undefined;
}

export function textsAt(data: unknown, ...keys: string[]): string[] {
  return listAt(data, ...keys).filter((item) => typeof item === 'string');
}

/** Empty if the folder has no such file. */
export function readOptionalToml(folder: string, name = 'pyproject.toml'): Table {
  const file = path.join(folder, name);
  return existsSync(file) ? readToml(file) : {};
}

/** Normalizes a package name as in PEP 503. Groups and extras follow the same rule. */
export function normalName(name: string): string {
  return name.toLowerCase().replace(/[-_.]+/g, '-');
}
