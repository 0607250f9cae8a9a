import { bytesToHex } from '@noble/hashes/utils.js';
import { argumentsFromBytes } from '../../casper/arguments.ts';
import type { Argument, Call } from '../../casper/transaction.ts';

export interface ProxiedCall {
  call: Call;
  attachedMotes?: bigint;
  /** Versions of the proxy read different names, so the package that is called is then unknown. */
  namesTwoPackages: boolean;
}

/** The call that Odra's proxy module would make with these arguments. Any module can take the same ones. */
export function proxiedCall({ target, args }: Call): ProxiedCall | undefined {
  if (target.kind !== 'wasm') return undefined;
  const first = (name: string): Argument['value'] | undefined =>
    args.find((argument) => argument.name === name)?.value;
  const [entryPoint, serialised, attached] = [first('entry_point'), first('args'), first('attached_value')];
  const hashes = [first('package_hash'), first('contract_package_hash')]
    .filter((value) => value !== undefined)
    .map((value) =>
      value.kind === 'bytes' ? bytesToHex(value.value) : value.kind === 'key' ? value.value.address : '',
    );
  const [hash = ''] = hashes;
  if (hash.length !== 64 || entryPoint?.kind !== 'string' || serialised?.kind !== 'bytes') return undefined;
  const innerArgs = argumentsFromBytes(serialised.value);
  if (!innerArgs) return undefined;
  const attachedValue = attached?.kind === 'option' ? attached.value : attached;
  return {
    call: {
      target: {
        kind: 'stored',
        contract: { kind: 'package-hash', hash, version: null, protocolMajor: null },
      },
      entryPoint: { kind: 'custom', name: entryPoint.value },
      args: innerArgs,
    },
    attachedMotes: attachedValue?.kind === 'integer' ? attachedValue.value : undefined,
    namesTwoPackages: hashes.some((other) => other !== hash),
  };
}
