import { visible } from '../../text/visible.ts';
import { mount } from '../shared/mount.ts';
import { Notice } from '../shared/Notice.tsx';
import { inertHtml } from './inert-html.ts';
import './document-page.css';

const given = new URLSearchParams(location.hash.slice(1));

mount(
  <main className="issuer-page">
    <h1>A page from {visible(given.get('source') ?? 'a token’s issuer')}</h1>
    <Notice severity="warning" title="Everything in the frame below was written by a token’s issuer">
      It is not part of Plainsign, which never asks for your password or recovery phrase here. Its scripts,
      styles, links and remote content have been left out.
    </Notice>
    <iframe
      className="card"
      title="The issuer’s page"
      sandbox=""
      srcDoc={inertHtml(given.get('html') ?? '')}
    />
  </main>,
);
