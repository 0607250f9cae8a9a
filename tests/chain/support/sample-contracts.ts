// Installs the demo's contracts on a real node, with session code that is added to each one's own text.

import { ByteWriter } from '../../../src/casper/byte-writer.ts';
import { clTypeFromJson, writeClType } from '../../../src/casper/cl-type.ts';
import { assemble, programText } from '../../../src/demo/contracts/assemble.ts';
import { entryPointsOf } from '../../../src/demo/contracts/interfaces.ts';
import { cl, session } from '../../support/requests.ts';
import { cspr } from './accounts.ts';

const IMPORTS = Object.entries({
  new_uref: '(param i32 i32 i32)',
  new_dictionary: '(param i32) (result i32)',
  put_key: '(param i32 i32 i32 i32)',
  create_contract_package_at_hash: '(param i32 i32 i32)',
  add_contract_version: `(param${' i32'.repeat(10)}) (result i32)`,
}).map(([name, type]) => `(import "env" "casper_${name}" (func $casper_${name} ${type}))`);

/** Each helper adds a named key, both to the map for the contract and to the installing account. */
const HELPERS = `
(func $name (param $keys i32) (param $name i32) (param $uref i32) (result i32)
  (local.set $name (call $with_length (local.get $name)))
  (local.set $uref (call $join (text "\\02") (local.get $uref)))
  (call $casper_put_key (span $name) (span $uref))
  (call $join (local.get $keys) (call $join (local.get $name) (local.get $uref))))
(func $new_value (param $value i32) (result i32) (local $uref i32)
  (local.set $uref (call $new (i32.const 33)))
  (call $casper_new_uref (call $start (local.get $uref)) (span $value))
  (local.get $uref))
(func $new_purse (param $motes i32) (result i32) (local $args i32)
  (local.set $args (call $with_cargo (call $no_args) (local.get $motes)))
  (call $slice (local.get $args) (i32.sub (call $size (local.get $args)) (i32.const 34)) (i32.const 33)))
(func $install (param $keys i32) (param $entry_points i32) (local $package i32) (local $hash i32) (local $name i32)
  (local.set $package (call $new (i32.const 32)))
  (local.set $hash (call $new (i32.const 32)))
  (call $casper_create_contract_package_at_hash (call $start (local.get $package)) (call $start (local.get $hash)) (i32.const 0))
  (call $check (call $casper_add_contract_version
    (span $package) (i32.const 8) (span $entry_points) (span $keys) (span $hash) (i32.const 0)))
  (local.set $name (call $with_length (text "installed")))
  (local.set $hash (call $join (text "\\01") (local.get $hash)))
  (call $casper_put_key (span $name) (span $hash)))
`;

/** A text holds at most 255 bytes. */
function literal(writer) {
  const parts = Buffer.from(writer.finish())
    .toString('hex')
    .match(/.{1,400}/g);
  const texts = parts.map((hex) => `(text "${hex.replace(/../g, '\\$&')}")`);
  return texts.reduce((joined, text) => `(call $join ${joined} ${text})`);
}

const typed = (writer, type) => {
  writeClType(writer, clTypeFromJson(type));
  return writer;
};
const value = ({ bytes, cl_type }) =>
  literal(typed(new ByteWriter().u32(bytes.length / 2).hex(bytes), cl_type));

function entryPoints(declared) {
  const list = declared.toSorted((one, other) => (one.name < other.name ? -1 : 1));
  const writer = new ByteWriter().u32(list.length);
  for (const { name, args, ret, entry_point_type } of list) {
    writer.string(name).string(name).u32(args.length);
    for (const arg of args) typed(writer.string(arg.name), arg.cl_type);
    typed(writer, ret)
      .u8(1)
      .u8(entry_point_type === 'Caller' ? 0 : 1);
  }
  return literal(writer);
}

/**
 * `kind` is a sample's, or `{ text, entryPoints }`. `dictionaries` holds each one's first items, and `motes` go into a named
 * key `purse`.
 */
export async function sampleInstall(chain, owner, kind, { values = {}, dictionaries = {}, motes = 0n } = {}) {
  const makers = [
    ...Object.entries(values).map(([name, held]) => [name, `(call $new_value ${value(held)})`]),
    ...Object.keys(dictionaries).map((name) => [
      name,
      '(call $result (call $casper_new_dictionary (i32.const 0)))',
    ]),
    ...(motes ? [['purse', '(call $new_purse (call $arg (text "amount")))']] : []),
  ].sort();
  const keys = makers.reduce(
    (earlier, [name, maker]) => `(call $name ${earlier} (text "${name}") ${maker})`,
    literal(new ByteWriter().u32(makers.length)),
  );
  const items = Object.entries(dictionaries).flatMap(([name, held]) =>
    Object.entries(held).map(([key, { bytes, cl_type }]) => {
      const [content, type] = [new ByteWriter().hex(bytes), typed(new ByteWriter(), cl_type)].map(literal);
      return `(call $put (text "${name}") (text "${key}") ${content} ${type})`;
    }),
  );
  const call = `(func (export "call") (call $install ${keys} ${entryPoints(kind.entryPoints ?? entryPointsOf(kind))}) ${items.join(' ')})`;
  const code = await assemble([kind.text ?? programText(kind), ...IMPORTS, HELPERS, call].join('\n'));
  const request = session.wasm(Buffer.from(code).toString('hex'), { amount: cl.u512(motes) });
  return chain.deploy(owner, request, { fee: cspr(100) });
}

export async function installSample(chain, owner, kind, contents?) {
  await chain.run(await sampleInstall(chain, owner, kind, contents), owner);
  const contractHash = (await chain.namedKey(owner, 'installed')).slice(-64);
  const { Contract } = await chain.read(`hash-${contractHash}`);
  return { contractHash, packageHash: Contract.contract_package_hash.slice(-64), stored: Contract };
}
