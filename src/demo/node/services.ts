import { bytesToHex } from '@noble/hashes/utils.js';
import { ByteWriter } from '../../casper/byte-writer.ts';
import { clTypeFromJson, writeClType } from '../../casper/cl-type.ts';
import { SAMPLE_CONTRACTS, type SampleContract } from '../world.ts';
import type { SampleChain } from './chain.ts';
import { cl, MOTES } from './values.ts';

/** By event, each field's CL type. */
type Schemas = Record<string, Record<string, unknown>>;

const SCHEMAS_TYPE = { Map: { key: 'String', value: { List: { Tuple2: ['String', 'Any'] } } } };

function publishEvents(chain: SampleChain, contract: SampleContract, schemas: Schemas): void {
  const writer = new ByteWriter().u32(Object.keys(schemas).length);
  for (const [event, fields] of Object.entries(schemas)) {
    writer.string(event).u32(Object.keys(fields).length);
    for (const [name, type] of Object.entries(fields)) writeClType(writer.string(name), clTypeFromJson(type));
  }
  chain.setValues(contract, {
    __events_schema: { cl_type: SCHEMAS_TYPE, bytes: bytesToHex(writer.finish()) },
  });
  chain.addDictionaries(contract, '__events');
}

/** The name service, and what liquid staking has besides its token. */
export function addServices(chain: SampleChain): void {
  const { staking, names } = SAMPLE_CONTRACTS;
  chain.addPurse(staking, 1_000_000n * MOTES);
  chain.addDictionaries(staking, 'queue');
  publishEvents(chain, staking, { Unstaked: { owner: 'Key', motes: 'U512' } });

  chain.setPackage(names.packageHash, [names.contractHash], { kind: 'names', locked: true });
  chain.setValues(names, { contract_name: cl.string('Sample Names') });
  chain.addDictionaries(names, 'resolutions', 'primary_names');
  publishEvents(chain, names, {
    PrimaryNameChanged: { address: 'Key', name: 'String' },
    ResolutionChanged: { name: 'String', address: { Option: 'Key' } },
  });
}
