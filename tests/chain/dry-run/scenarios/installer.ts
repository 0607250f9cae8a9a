import { cl, le } from '../../../support/requests.ts';
import { Code } from '../../support/code.ts';
import { sealed, text, typed, UREF, utf8 } from './programs.ts';

export const listOf = (items) => le(items.length, 4) + items.join('');
const ACCESS = { anyone: '01', members: `02${listOf([text('club')])}`, template: '03' };
export const topic = (code, name) => code.attempt('manage_message_topic', utf8(name), '00');
export const emit = (code, name, payload = `00${text('hello')}`) =>
  code.attempt('emit_message', utf8(name), payload);

const BODIES = {
  anyone: (code) => [code.host('ret', typed(cl.u8(7)))],
  members: () => [],
  speak: sealed((code) => [
    emit(code, 'events'),
    emit(code, 'events', `01${text('raw')}`),
    emit(code, 'news'),
    emit(code, 'events', `00${text('x'.repeat(1020))}`),
    emit(code, 'x'.repeat(257)),
  ]),
  subscribe: sealed((code) => [
    topic(code, 'news'),
    topic(code, 'news'),
    topic(code, 'x'.repeat(257)),
    emit(code, 'news'),
  ]),
  template: () => [],
};

/** A module that adds a version to a package, or to a new one that it names `name`. */
export function installer({
  name,
  packageHash,
  how = 'add_contract_version_with_message_topics',
  topics = [],
  locked = 0,
  extra = [],
  keys = [],
}) {
  const code = new Code();
  const [packageKey, contractKey, access] = [
    code.place(`01${packageHash ?? '00'.repeat(32)}`),
    code.place(`01${'00'.repeat(32)}`),
    code.place(`02${UREF}`),
  ];
  const [hash, contract] = [
    [packageKey[0] + 1, 32],
    [contractKey[0] + 1, 32],
  ];
  const hasTopics = how !== 'add_contract_version';
  const entryPoints = [...Object.keys(BODIES), ...extra].map(
    (entry) =>
      `${text(entry).repeat(2)}${listOf([])}09${ACCESS[entry] ?? ACCESS.anyone}01${hasTopics ? '00' : ''}`,
  );
  const rest = hasTopics
    ? [listOf(topics.map((added) => `${text(added)}00`)), contract]
    : [contract, code.room(4)];
  const create = [
    code.host('create_contract_package_at_hash', hash[0], access[0] + 1, locked),
    code.host('put_key', text(`${name}_package`), packageKey),
    code.host('put_key', text(`${name}_access`), access),
  ];
  const add = [
    code.host(how, hash, code.room(4), listOf(entryPoints), listOf(keys), ...rest),
    code.host('put_key', text(name), contractKey),
  ];
  const bodies = Object.entries(BODIES).map(([entry, body]) => [entry, body(code)]);
  return code.compile({ call: [packageHash ? [] : create, add], ...Object.fromEntries(bodies) });
}
