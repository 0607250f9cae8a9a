import { item } from '../items.ts';
import { address, attachedCspr, maybe, present, text } from '../params.ts';
import { type Family, shape } from '../shape.ts';

// The calls of make-software/cspr-name-contracts. Its operator has published no hashes.

export const CSPR_NAME: Family = {
  calls: [
    shape(
      'set_resolution',
      { full_domain: text('Name'), address: maybe(address('Points to')) },
      ({ full_domain, address }) => ({
        action: address.value
          ? `point the name ${full_domain.words} to ${address.words}`
          : `point the name ${full_domain.words} to nobody`,
      }),
    ),
    shape('set_primary_name', { primary_name: text('Name') }, ({ primary_name }) => ({
      action: `make ${primary_name.words} the account’s name`,
    })),
    shape('unset_primary_name', {}, () => ({ action: 'clear the account’s name' })),
    shape(
      'set_resolver',
      { token_id: item('name'), resolver: address('Resolver') },
      ({ token_id, resolver }) => ({
        action: `let ${resolver.words} answer for ${token_id.words}`,
      }),
    ),
    ...['buy', 'renew'].map((verb) =>
      shape(verb, { voucher: present(), signature: present(), attachedCspr }, ({ attachedCspr }) => ({
        action: `${verb} what a signed voucher lists, for ${attachedCspr.words}`,
      })),
    ),
  ],
};
