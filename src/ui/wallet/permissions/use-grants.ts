import { useEffect, useRef, useState } from 'react';
import {
  type GrantList,
  type GrantRow,
  onePerPermission,
  ROWS_AT_A_TIME,
} from '../../../model/permissions.ts';
import { errorMessage } from '../../../text/error-message.ts';
import { insist, onWorkerChange } from '../../shared/worker.ts';
import { rowsByGetters } from './with-sandbox.ts';

type Rows = Record<string, GrantRow>;

export interface Grants {
  list?: GrantList;
  /** Riskiest first. */
  shown: GrantRow[];
  /** How many have not been read. */
  waiting: number;
  isReading: boolean;
  error?: string;
  showMore(): void;
  /** Asks the node about these again. */
  read(keys: string[]): Promise<GrantRow[]>;
  remove(key: string): Promise<void>;
}

/** How often a revocation is asked about, by its status. */
const FOLLOW_MS = {
  new: 300,
  waiting: 2000,
  unsent: 10_000,
  refused: 10_000,
  unconfirmed: 10_000,
  failed: Infinity,
  done: Infinity,
};

/** One that was revoked here says so. Any other that has ended goes quietly. */
const isShown = ({ status, revocation }: GrantRow): boolean =>
  status !== 'ended' || revocation?.status === 'done';

function withAnswers(known: Rows, keys: string[], answers: Rows): Rows {
  const rows = Object.fromEntries(Object.entries(known).filter(([key]) => !keys.includes(key)));
  for (const row of Object.values(answers)) {
    const before = known[row.key];
    // A row keeps its last reading until the next is whole, and its place while the user watches it being revoked.
    if (row.needsGetters && before && before.status !== 'unread') rows[row.key] = before;
    else rows[row.key] = row.revocation ? { ...row, risk: Math.max(before?.risk ?? 0, row.risk) } : row;
  }
  return rows;
}

function useList(
  publicKey: string,
  chainName: string,
  onError: (error: unknown) => void,
): [GrantList | undefined, () => Promise<void>] {
  const [list, setList] = useState<GrantList>();
  const [reload] = useState(
    () => () => insist('permissions.list', { publicKey, chainName }).then(setList, onError),
  );
  useEffect(() => {
    reload();
    return onWorkerChange(reload);
  }, [reload]);
  return [list, reload];
}

/** Reads a few grants at a time, until the view is full. The account and the chain must not change. */
export function useGrants(publicKey: string, chainName: string, withEnded: boolean): Grants {
  const [error, setError] = useState<string>();
  const fail = (cause: unknown): void => setError(errorMessage(cause));
  const [list, reload] = useList(publicKey, chainName, fail);
  const [rows, setRows] = useState<Rows>({});
  const [wanted, setWanted] = useState(ROWS_AT_A_TIME);
  const [isReading, setReading] = useState(false);
  const asked = useRef(new Set<string>());

  async function ask(keys: string[], askNode: boolean): Promise<GrantRow[]> {
    for (const key of keys) asked.current.add(key);
    const answers = await insist('permissions.rows', { keys, askNode });
    setRows((known) => withAnswers(known, keys, answers));
    const all = Object.values(answers);
    const doubtful = all.filter(({ needsGetters }) => needsGetters).map(({ key }) => key);
    if (doubtful.length === 0) return all;
    const byGetters = await rowsByGetters(doubtful);
    setRows((known) => withAnswers(known, doubtful, byGetters));
    return [...all.filter(({ needsGetters }) => !needsGetters), ...Object.values(byGetters)];
  }

  const shown = onePerPermission(Object.values(rows).filter(isShown)).sort(
    (a, b) => b.risk - a.risk || b.time - a.time,
  );
  const unread = [...(list?.keys ?? []), ...((withEnded && list?.endedKeys) || [])].filter(
    (key) => !asked.current.has(key) && !rows[key],
  );
  const hasRoom = !error && shown.length < wanted && unread.length > 0;
  useEffect(() => {
    if (isReading || !hasRoom) return;
    const keys = unread.slice(0, ROWS_AT_A_TIME);
    setReading(true);
    // What was signed is drawn at once, and what is left of it follows.
    ask(keys, false)
      .then(() => ask(keys, true))
      .then(reload, fail)
      .finally(() => setReading(false));
  }, [isReading, hasRoom]);

  const pauseOf = ({ key, revocation }: GrantRow): number => {
    const hash = list?.revocations[key];
    return FOLLOW_MS[hash && hash !== revocation?.hash ? 'new' : (revocation?.status ?? 'done')];
  };
  const followed = shown
    .filter((row) => row.status !== 'unread' && pauseOf(row) < Infinity)
    .slice(0, ROWS_AT_A_TIME);
  const pause = Math.min(...followed.map(pauseOf));
  const [round, setRound] = useState(0);
  useEffect(() => {
    if (pause === Infinity) return;
    const keys = followed.map(({ key }) => key);
    // A round that fails is made again.
    const next = (): void => setRound((count) => count + 1);
    const timer = setTimeout(() => ask(keys, true).then(reload).then(next, next), pause);
    return () => clearTimeout(timer);
  }, [pause, round, followed.map(({ key }) => key).join()]);

  return {
    list,
    shown,
    waiting: unread.length,
    isReading: isReading || hasRoom,
    error: error ?? list?.problem,
    showMore: () => setWanted(shown.length + ROWS_AT_A_TIME),
    read: (keys) => ask(keys, true),
    async remove(key): Promise<void> {
      await insist('permissions.remove', { key });
      setRows((known) => withAnswers(known, [key], {}));
    },
  };
}
