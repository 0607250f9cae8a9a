import { grantKey, type Revocation, revocationOf, type StoredGrant } from '../../model/grants.ts';
import { wallet } from '../wallet/the-wallet.ts';

/** With the revocation of its call, whichever record holds that. */
export async function storedGrant(key: string): Promise<{ grant: StoredGrant; revocation?: Revocation }> {
  const { grants, problem } = await wallet.grants();
  const grant = grants.find((each) => grantKey(each) === key);
  if (!grant) throw new Error(problem ?? 'That permission is no longer listed.');
  return { grant, revocation: revocationOf(grant, grants, Date.now()) };
}

/** In every record that holds the revocation with this hash. */
export function keepRefusal(hash: string, refusal: string | undefined): Promise<void> {
  return wallet.editGrants((grants) =>
    grants.map((grant) =>
      grant.revocation?.hash === hash ? { ...grant, revocation: { ...grant.revocation, refusal } } : grant,
    ),
  );
}
