import GithubSlugger from 'github-slugger';
import { Marked, type Token } from 'marked';
import type { Topic } from '../../lib/help.ts';

/** A heading, and what follows it until the next. */
export interface Section {
  readonly heading: string;
  readonly depth: number;
  readonly topic: Topic;
  readonly pageTitle: string;
  /** As Markdown, to search in. */
  text: string;
}

export interface ManualPage {
  /** Its file's name, without the extension. */
  readonly name: string;
  readonly title: string;
  /** All but the title. A heading's ID is its anchor on GitHub. */
  readonly html: string;
  readonly sections: readonly Section[];
}

/** Where the window has what a page refers to. */
export interface Addresses {
  topic(topic: Topic): string;
  image(path: string): string | undefined;
}

const PAGE_LINK = /^(?:([\w-]+)\.md)?(?:#(.+))?$/;

const wordsOf = (token: Token): string =>
  'tokens' in token && token.tokens ? token.tokens.map(wordsOf).join('') : 'text' in token ? String(token.text) : '';

/** The names of the pages that the README lists under "Manual", in its order. */
export function pageOrder(readme: string): string[] {
  const [, list = ''] = readme.split(/^## Manual$/m);
  return [...new Set(Array.from(list.matchAll(/\(docs\/([\w-]+)\.md/g), ([, name = '']) => name))];
}

export function renderPage(name: string, markdown: string, addresses: Addresses): ManualPage {
  const slugger = new GithubSlugger();
  const ids = new Map<Token, string>();
  const marked = new Marked({
    renderer: {
      heading(token) {
        const [tag, id] = [`h${token.depth}`, ids.get(token) ?? ''];
        return token.depth === 1 ? '' : `<${tag} id="${id}">${this.parser.parseInline(token.tokens)}</${tag}>`;
      },
      link({ href, tokens }) {
        const [link, page = name, heading] = PAGE_LINK.exec(href) ?? [];
        const words = this.parser.parseInline(tokens);
        // The window goes nowhere outside itself.
        if (link === undefined) return words;
        return `<a href="${addresses.topic(heading === undefined ? [page] : [page, heading])}">${words}</a>`;
      },
      html({ raw, text }) {
        return this.text({ type: 'text', raw, text });
      },
    },
  });
  const tokens = marked.lexer(markdown);
  void marked.walkTokens(tokens, (token) => {
    if (token.type === 'image') token.href = addresses.image(String(token.href)) ?? '';
  });

  const sections: Section[] = [];
  for (const token of tokens) {
    const last = sections.at(-1);
    if (token.type === 'heading') {
      const [heading, depth] = [wordsOf(token), Number(token.depth)];
      const anchor = slugger.slug(heading);
      ids.set(token, anchor);
      const topic: Topic = depth === 1 ? [name] : [name, anchor];
      sections.push({ heading, depth, topic, pageTitle: last?.pageTitle ?? heading, text: '' });
    } else if (last) last.text += token.raw.replace(/\]\([^)]*\)/g, ']');
  }
  return { name, title: sections[0]?.heading ?? name, html: marked.parser(tokens), sections };
}
