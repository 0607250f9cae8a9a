import type { MarkedToken, Token, Tokens } from 'marked';
import { Fragment, type ReactElement, type ReactNode, useMemo } from 'react';
import { visibleProse } from '../../text/visible.ts';
import { OutsideText } from '../shared/OutsideText.tsx';
import { ExternalLink } from './ExternalLink.tsx';
import { lexMarkdown } from './lex-markdown.ts';

const MAX_DEPTH = 12;
const NAMED_CHARACTERS: Record<string, string> = {
  amp: '&',
  lt: '<',
  gt: '>',
  quot: '"',
  apos: "'",
  nbsp: '\u00a0',
};

/** Through `visibleProse` again: a character reference can spell a hidden character. */
function words(text: string): ReactElement {
  return <OutsideText text={visibleProse(text)} prose />;
}

function drawAll(tokens: Token[] | undefined, depth: number): ReactNode {
  return tokens?.map((token, index) => (
    <Fragment key={index}>{draw(token as MarkedToken, depth + 1)}</Fragment>
  ));
}

function drawTable({ header, rows }: Tokens.Table, depth: number): ReactElement {
  const cells = (row: Tokens.TableCell[], Cell: 'th' | 'td'): ReactNode =>
    row.map((cell, index) => <Cell key={index}>{drawAll(cell.tokens, depth)}</Cell>);
  return (
    <table>
      <thead>
        <tr>{cells(header, 'th')}</tr>
      </thead>
      <tbody>
        {rows.map((row, index) => (
          <tr key={index}>{cells(row, 'td')}</tr>
        ))}
      </tbody>
    </table>
  );
}

function draw(token: MarkedToken, depth: number): ReactNode {
  if (depth > MAX_DEPTH) return words(token.raw);
  const inner = 'tokens' in token ? drawAll(token.tokens, depth) : undefined;
  switch (token.type) {
    case 'space':
    case 'def':
      return null;
    case 'paragraph':
      return <p>{inner}</p>;
    // Not a real heading: the owner's text stays out of the window's outline.
    case 'heading':
      return <p className="markdown-heading">{inner}</p>;
    case 'blockquote':
      return <blockquote>{inner}</blockquote>;
    case 'list': {
      const items = drawAll(token.items, depth);
      return token.ordered ? <ol start={Number(token.start)}>{items}</ol> : <ul>{items}</ul>;
    }
    case 'list_item':
      return <li>{inner}</li>;
    case 'table':
      return drawTable(token, depth);
    case 'code':
      return <pre>{words(token.text)}</pre>;
    case 'codespan':
      return <code>{words(token.text)}</code>;
    case 'strong':
    case 'em':
    case 'del': {
      const Tag = token.type;
      return <Tag>{inner}</Tag>;
    }
    case 'hr':
      return <hr />;
    case 'br':
      return <br />;
    case 'link':
      return <ExternalLink url={token.href}>{inner}</ExternalLink>;
    case 'image':
      return <ExternalLink url={token.href}>{words(`Image: ${token.text}`)}</ExternalLink>;
    case 'escape':
      return words(token.text);
    case 'text':
      return (
        inner ??
        words(
          token.text.replace(/&(amp|lt|gt|quot|apos|nbsp);/g, (all, name) => NAMED_CHARACTERS[name] ?? all),
        )
      );
    default:
      return words(token.raw);
  }
}

/** Markdown as React elements. Raw HTML stays text, and an image is only a link. */
export function Markdown({ source }: { source: string }): ReactElement {
  const drawn = useMemo(() => drawAll(lexMarkdown(source), 0), [source]);
  return <div className="markdown">{drawn ?? <p className="profile-prose">{words(source)}</p>}</div>;
}
