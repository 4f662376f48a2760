import { SaxesParser } from 'saxes';
import { damaged, Refusal } from '../flaw.ts';
import { checkNesting, checkXmlElements } from '../limits.ts';

export type Attributes = Readonly<Record<string, string | undefined>>;

/** Element names come without their namespace prefix. */
export interface XmlListener {
  readonly open?: (name: string, attributes: Attributes) => void;
  /** `text` is what stood in the element after its last child. */
  readonly close?: (name: string, text: string) => void;
}

function localName(name: string): string {
  return name.slice(name.indexOf(':') + 1);
}

/** saxes knows XML's own five entities, and expands none that a DTD declares. */
export function scanXml(chunks: Iterable<string>, { open, close }: XmlListener): void {
  const parser = new SaxesParser();
  let depth = 0;
  let text = '';
  let hasDtd = false;
  parser.on('doctype', () => (hasDtd = true));
  parser.on('error', ({ message }) => {
    const place = { line: parser.line };
    if (!message.includes('undefined entity')) throw damaged('the XML', place);
    // Without a DTD it is one of HTML's, which stays in the text until that is repaired.
    if (hasDtd)
      throw new Refusal('an entity that is not XML’s own, and no DTD is read', 'Write its text out.', place);
  });
  parser.on('opentag', ({ name, attributes }) => {
    checkNesting(++depth);
    text = '';
    open?.(localName(name), attributes);
  });
  parser.on('text', (more) => (text += more));
  parser.on('cdata', (more) => (text += more));
  parser.on('closetag', ({ name }) => {
    depth--;
    close?.(localName(name), text);
    text = '';
  });
  for (const chunk of chunks) parser.write(chunk);
  parser.close();
}

type Element = Record<string, unknown>;

/**
 * XML in the shape of JSON, so that one adapter serves both. Attributes and children are keys, a repeated child
 * is a list, and an element's own text is under `#text`.
 */
export function parseXml(text: string): unknown {
  const document = Object.create(null) as Element;
  const ancestors: Element[] = [];
  let current = document;
  let count = 0;
  scanXml([text.trimStart()], {
    open(name, attributes) {
      checkXmlElements(++count);
      const element = Object.assign(Object.create(null) as Element, attributes);
      const siblings = current[name];
      if (Array.isArray(siblings)) siblings.push(element);
      else current[name] = typeof siblings === 'object' ? [siblings, element] : element;
      ancestors.push(current);
      current = element;
    },
    close(_, own) {
      if (own.trim() !== '') current['#text'] = own;
      current = ancestors.pop() ?? document;
    },
  });
  return document;
}
