import { signal } from '@preact/signals';

// The folder that `brasier app` serves. From disk there is none, and no request is ever made.

export interface Served {
  /** Tells one folder from another. */
  readonly folder: string;
  /** The study that the command named, and all those of the folder. */
  readonly study?: string;
  readonly studies: readonly string[];
}

const token = location.protocol === 'http:' ? new URLSearchParams(location.search).get('token') : null;
export const served = signal<Served | undefined>(undefined);

function ask(route: string, init: RequestInit = {}): Promise<Response> {
  return fetch(route, { ...init, headers: { ...init.headers, 'x-token': token ?? '' } });
}

async function checked(response: Response): Promise<Response> {
  if (!response.ok) throw new Error(await response.text());
  return response;
}

export async function connect(): Promise<void> {
  if (token) served.value = (await (await checked(await ask('/folder'))).json()) as Served;
}

export async function fetchFile(name: string): Promise<{ bytes: Uint8Array; version: string } | undefined> {
  const response = await ask(`/file?name=${encodeURIComponent(name)}`);
  if (response.status === 204) return undefined;
  return {
    bytes: new Uint8Array(await (await checked(response)).arrayBuffer()),
    version: response.headers.get('etag') ?? '',
  };
}

/** Gives its new version; undefined if the file on disk is neither of the expected version nor the same. */
export async function storeFile(
  name: string,
  bytes: Uint8Array,
  expected: string | undefined,
): Promise<string | undefined> {
  const headers: Record<string, string> = expected ? { 'if-match': expected } : {};
  const response = await ask(`/file?name=${encodeURIComponent(name)}`, {
    method: 'PUT',
    body: new Blob([bytes as BlobPart]),
    headers,
  });
  return response.status === 412 ? undefined : ((await checked(response)).headers.get('etag') ?? '');
}
