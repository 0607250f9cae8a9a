import { assemble, programText } from './assemble.ts';

// The build puts the assembled bytes in this file's place (build/sample-modules.ts), so wabt is not shipped.

// biome-ignore format: the contracts, and then the session code
const NAMES = [
  'cep18', 'cep47', 'cep78', 'cep85', 'cep95', 'wrapped', 'exchange', 'market', 'keys', 'rewards', 'staking', 'names',
  'proxy', 'buy', 'airdrop', 'takeover', 'spoiler',
] as const;

export type ModuleName = (typeof NAMES)[number];

export const MODULES = Object.fromEntries(
  await Promise.all(NAMES.map(async (name) => [name, await assemble(programText(name))])),
) as Record<ModuleName, Uint8Array>;
