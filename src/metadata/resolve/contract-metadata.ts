import { textOf } from '../../node/chain-state.ts';
import { unavailable } from '../../node/fact.ts';
import { line, prose } from '../../text/bounded-text.ts';
import { parsePointer } from '../pointer.ts';
import { type Context, optional } from './context.ts';
import type { ResolvedContract } from './contract.ts';
import { type DocumentTarget, followPointer } from './document.ts';
import { loadThumbnail } from './pictures.ts';
import { readingFor } from './token.ts';

async function resolveDocument({ stored, facts }: ResolvedContract, context: Context): Promise<void> {
  const read = async (name: string): Promise<string> => textOf(await context.chain.value(stored, name)) ?? '';
  const [project, description] = await Promise.all([
    read('contract_project_uri'),
    read('contract_description'),
  ]);
  // What is wrong with one of the two must not hide the other.
  const [fromProject, fromDescription] = [project, description].map((text) => {
    try {
      return parsePointer(text, context.options);
    } catch (error) {
      return { kind: 'malformed' as const, error };
    }
  });
  if (fromProject?.kind === 'website') facts.website = fromProject.url.href;
  if (description && (!fromDescription || fromDescription.kind === 'website')) {
    facts.description = prose(description, 1000);
  }
  const pointer = [fromProject, fromDescription].find((found) => found && found.kind !== 'website');
  if (pointer?.kind === 'malformed') throw pointer.error;
  if (!pointer) context.facts.document = { status: 'none' };
  context.changed();
  if (!pointer) return;
  const target: DocumentTarget = {
    owner: stored.namedKeys.has('decimals') ? 'fungible-token' : 'contract',
    reading: await readingFor(stored, context),
    show: (fact) => {
      context.facts.document = fact;
    },
    onImage: (image) => {
      if (!stored.namedKeys.has('contract_icon_uri')) facts.icon = image;
    },
  };
  await followPointer(pointer, target, context);
}

/** CEP-96 metadata, and the document that it points to. Never rejects. */
export async function describeContract(contract: ResolvedContract, context: Context): Promise<void> {
  const { stored, facts } = contract;
  const read = async (name: string): Promise<string | undefined> =>
    textOf(await optional(context.chain.value(stored, name)));
  const steps = [
    read('contract_name').then((name) => {
      facts.name = name && line(name, 64);
    }),
    read('contract_icon_uri').then(async (address) => {
      if (address) facts.icon = await loadThumbnail(address, context);
    }),
    resolveDocument(contract, context).catch((error: unknown) => {
      context.facts.document = unavailable(error);
    }),
  ];
  await Promise.all(steps.map((step) => step.then(context.changed)));
}
