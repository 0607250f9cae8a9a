export type SampleRequest =
  | { method: 'sign'; json: object }
  | { method: 'signMessage'; text: string }
  | { method: 'signTypedData'; params: object };

export interface Sample {
  id: string;
  group: string;
  title: string;
  /** A request that a careful user would refuse. */
  harmful: boolean;
  build(signerPublicKey: string): SampleRequest;
}

type Entry = [id: string, title: string, build: Sample['build']];

export function group(name: string, entries: Entry[], harmful = false): Sample[] {
  return entries.map(([id, title, build]) => ({ id, group: name, title, harmful, build }));
}
