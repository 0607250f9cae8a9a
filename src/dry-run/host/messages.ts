import { bytesToHex } from '@noble/hashes/utils.js';
import { decodeUtf8, Undecodable } from '../../casper/byte-reader.ts';
import { ByteWriter } from '../../casper/byte-writer.ts';
import { blake2b256 } from '../../casper/hash.ts';
import { api } from '../engine/codes.ts';
import { expectKind, invalidContext } from '../engine/failures.ts';
import type { Frame } from '../engine/frame.ts';
import type { Run } from '../engine/run.ts';
import { Failure, Unknown } from '../stops.ts';
import { type Read, tryParse } from '../values/bytes.ts';
import { messageKey, USUAL_TOPIC } from '../values/keys.ts';
import type { Stored } from '../values/stored.ts';
import { type Host, type HostFunctions, OK } from './host.ts';

type Topic = Extract<Stored, { kind: 'MessageTopic' }>;

const MESSAGE_COUNT_KEY = `block-message-count-${'0'.repeat(62)}`;

const newTopic = (run: Run, name: string): Topic => ({
  kind: 'MessageTopic',
  name,
  count: 0,
  time: run.job.time,
});

export const readTopicOperation: Read<true> = (reader) => {
  if (reader.u8() !== 0) throw new Undecodable('the only operation is to add');
  return true;
};

const readPayload: Read<unknown> = (reader) =>
  reader.flag('a message’s tag') ? reader.bytes() : reader.string();

/** A node cannot be asked for a list of topics, so those of a previous version are found as they are named. */
function findTopic(run: Run, contract: string, name: string, guess?: Topic): Topic | undefined {
  const { state, trace } = run;
  const key = messageKey(contract, name);
  const found = trace.fresh.has(contract) ? state.peek(key) : state.readOr(key, guess);
  if (found?.kind === 'MessageTopic') return found;
  const previous = trace.installs.find((install) => install.contract === contract)?.previous;
  return previous && findTopic(run, previous, name, guess) ? newTopic(run, name) : undefined;
}

function writtenTopics({ state }: Run, contract: string): string[] {
  return [...state.writes].flatMap(([key, { value }]) =>
    value?.kind === 'MessageTopic' && key.includes(contract) ? [value.name] : [],
  );
}

/**
 * A contract on the chain may have topics that the run cannot name. Its author could fill it, and see a new topic
 * refused there alone. The account's own contracts are taken to have room.
 */
function checkTopicsAreKnown({ account, state, trace }: Run, contract: string): void {
  let oldest: string | undefined = contract;
  while (oldest && trace.fresh.has(oldest))
    oldest = trace.installs.find((made) => made.contract === oldest)?.previous;
  if (!oldest) return;
  const packageKey = `hash-${expectKind(state.read(`hash-${oldest}`), 'Contract', `hash-${oldest}`).package}`;
  const { accessKey } = expectKind(state.read(packageKey), 'ContractPackage', packageKey);
  if ([...account.namedKeys.values()].includes(accessKey)) return;
  throw new Unknown(
    'The code adds a message topic to someone else’s contract, whose topics a dry run cannot list.',
  );
}

/** The topics of a new version: those that it adds, and those of the previous one. */
export function registerTopics(frame: Frame, contract: string, added: string[], previous?: string): number {
  const { run } = frame;
  if (previous && added.length > 0) checkTopicsAreKnown(run, previous);
  const likely = previous ? new Set([USUAL_TOPIC, ...writtenTopics(run, previous), ...added]) : [];
  const kept = [...likely].filter((name) => previous && findTopic(run, previous, name));
  if (kept.length + added.length > run.rules.maxTopics) return api('MaxTopicsNumberExceeded');
  if (added.some((name) => kept.includes(name))) return api('MessageTopicAlreadyRegistered');
  for (const name of [...kept, ...added]) frame.store(messageKey(contract, name), newTopic(run, name));
  return OK;
}

function topicName(host: Host, pointer: number, size: number): string {
  const name = tryParse(host.bytes(pointer, size), (reader) => decodeUtf8(reader.take(size)));
  if (name === undefined) throw new Failure('Invalid UTF-8 string encoding', 'A topic’s name is not text.');
  return name;
}

/** As if it were the first transaction of its block to send one. */
function emit(frame: Frame, contract: string, topic: Topic, payload: Uint8Array): void {
  const { run } = frame;
  const { time } = run.job;
  const keyAt = (index: number): string => messageKey(contract, topic.name, index);
  const index = topic.time === time ? topic.count : 0;
  if (topic.time !== time) for (let old = 1; old < topic.count; old++) frame.store(keyAt(old), undefined);
  const checksum = bytesToHex(
    blake2b256(
      new ByteWriter()
        .u64(run.messages++)
        .raw(payload)
        .finish(),
    ),
  );
  frame.store(messageKey(contract, topic.name), { ...topic, count: index + 1, time });
  frame.store(keyAt(index), { kind: 'Message', checksum });
  frame.store(MESSAGE_COUNT_KEY, {
    kind: 'CLValue',
    type: { name: 'Tuple2', inner: [{ name: 'U64' }, { name: 'U64' }] },
    bytes: new ByteWriter().u64(time).u64(run.messages).finish(),
  });
}

export const messages: HostFunctions = {
  manage_message_topic(host, pointer, size, operation, operationSize): number {
    const { frame, run } = host;
    if (size > run.rules.maxTopicName) return api('MaxTopicNameSizeExceeded');
    const name = topicName(host, pointer, size);
    if (
      !host.fits(operation, operationSize) ||
      !tryParse(host.bytes(operation, operationSize), readTopicOperation)
    ) {
      throw new Failure('The imputed operation is invalid', 'The code does something unknown with a topic.');
    }
    if (!frame.contract) throw invalidContext('Only a contract can have topics.');
    checkTopicsAreKnown(run, frame.contract);
    if (writtenTopics(run, frame.contract).length >= run.rules.maxTopics)
      return api('MaxTopicsNumberExceeded');
    if (findTopic(run, frame.contract, name)) return api('MessageTopicAlreadyRegistered');
    frame.store(messageKey(frame.contract, name), newTopic(run, name));
    return OK;
  },

  emit_message(host, pointer, size, message, messageSize): number {
    const { frame, run } = host;
    if (size > run.rules.maxTopicName) return api('MaxTopicNameSizeExceeded');
    if (messageSize > run.rules.maxMessage) return api('MessageTooLarge');
    const name = topicName(host, pointer, size);
    host.get(readPayload, message, messageSize);
    const topic = frame.contract && findTopic(run, frame.contract, name, newTopic(run, name));
    if (!frame.contract || !topic) return api('MessageTopicNotRegistered');
    emit(frame, frame.contract, topic, host.bytes(message, messageSize));
    return OK;
  },
};
