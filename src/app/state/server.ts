import { signal } from '@preact/signals';

// The client of the folder that `brasier app` serves. A page opened from disk has no folder and makes no request.

export interface ServedFolder {
  /** A digest that identifies the folder. */
  readonly folder: string;
  /** The study named on the command line. */
  readonly study?: string;
  /** All the studies in the folder. */
  readonly studies: readonly string[];
}

const token = location.protocol === 'http:' ? new URLSearchParams(location.search).get('token') : null;
export const servedFolder = signal<ServedFolder | undefined>(undefined);

function request(route: string, init: RequestInit = {}): Promise<Response> {
  return fetch(route, { ...init, headers: { ...init.headers, 'x-token': token ?? '' } });
}

async function checked(response: Response): Promise<Response> {
  if (!response.ok) throw new Error(await response.text());
  return response;
}

export async function connect(): Promise<void> {
  if (token) servedFolder.value = (await (await checked(await request('/folder'))).json()) as ServedFolder;
}

export async function fetchFile(name: string): Promise<{ bytes: Uint8Array; version: string } | undefined> {
  const response = await request(`/file?name=${encodeURIComponent(name)}`);
  if (response.status === 204) return undefined;
  return {
    bytes: new Uint8Array(await (await checked(response)).arrayBuffer()),
    version: response.headers.get('etag') ?? '',
  };
}

/** Returns the file's new version, or undefined if the file on disk is neither the expected version nor identical. */
export async function storeFile(
  name: string,
  bytes: Uint8Array,
  expected: string | undefined,
): Promise<string | undefined> {
  const headers: Record<string, string> = expected ? { 'if-match': expected } : {};
  const response = await request(`/file?name=${encodeURIComponent(name)}`, {
    method: 'PUT',
    body: new Blob([bytes as BlobPart]),
    headers,
  });
  return response.status === 412 ? undefined : ((await checked(response)).headers.get('etag') ?? '');
}
