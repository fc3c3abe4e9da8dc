import { css } from 'lit';

export const pickerStyles = css`
  :host {
    position: absolute; inset: 0; z-index: 2; outline: 0; touch-action: none; user-select: none;
    -webkit-user-select: none;
  }
  :host(:focus-visible) svg { outline: 2px solid #5cc8ff; outline-offset: -2px; }
  svg { display: block; width: 100%; height: 100%; pointer-events: none; fill: none; }
  .hovered { stroke: #5cc8ff; fill: #5cc8ff22; stroke-dasharray: 4 3; }
  .halo { stroke: #0009; stroke-width: 3.5; }
  .selected { stroke: #5cc8ff; stroke-width: 1.5; }
  rect { fill: #fff; stroke: #0b5d8a; }
`;

export const panelStyles = css`
  :host {
    all: initial; position: fixed; display: flex; width: min(340px, 100vw); direction: ltr; color-scheme: dark;
    --panel: #1b1c2b; --well: #12131e; --line: #34364f; --hover: #2a2c42; --text: #ecebf4; --quiet: #a3a5c2;
    --accent: #5cc8ff; --warm: #ffcf5c; --bad: #ff8f8f; --tag: #c9a8ff;
    --code: 11.5px ui-monospace, 'Cascadia Code', Menlo, Consolas, 'DejaVu Sans Mono', monospace;
  }
  * { box-sizing: border-box; scrollbar-width: thin; scrollbar-color: var(--line) transparent; }
  section {
    display: flex; flex-direction: column; width: 100%; height: 720px; max-height: inherit; overflow: hidden;
    outline: 0; border: 1px solid var(--line); border-radius: 10px; background: var(--panel); color: var(--text);
    box-shadow: 0 12px 40px #0008; font: 12px/1.4 system-ui, sans-serif;
  }
  section.folded { height: auto; }
  .folded .body { display: none; }
  h2, h3, p, ol { margin: 0; padding: 0; font: inherit; list-style: none; }
  svg {
    display: block; width: 16px; height: 16px; fill: none; stroke: currentColor; stroke-width: 1.5;
    stroke-linecap: round; stroke-linejoin: round;
  }
  :focus-visible:not(section) { outline: 2px solid var(--accent); outline-offset: -2px; }
  .note { color: var(--quiet); font-size: 11px; font-variant-numeric: tabular-nums; }
  .tag { color: var(--tag); }

  button {
    padding: 0; border: 0; border-radius: 5px; background: none; color: inherit; font: inherit; cursor: pointer;
  }
  .icon { display: grid; flex: none; place-items: center; width: 28px; height: 26px; }
  .icon:hover { background: var(--hover); }
  .icon[aria-pressed='true'] { background: #5cc8ff26; color: var(--accent); }
  .icon[aria-disabled] { opacity: 0.35; cursor: default; }
  .link { border-radius: 2px; color: var(--accent); font: var(--code); text-align: left; }
  .link:hover { text-decoration: underline; }
  input, select {
    min-width: 0; height: 24px; margin: 0; padding: 0 6px; border: 1px solid var(--line); border-radius: 5px;
    background: var(--well); color: inherit; font: inherit; accent-color: var(--accent);
  }
  ::placeholder { color: #8c8eab; opacity: 1; }

  .title, .tools { display: flex; flex: none; gap: 2px; align-items: center; padding: 5px 6px; }
  .title { background: var(--well); cursor: grab; touch-action: none; user-select: none; -webkit-user-select: none; }
  .title h2 { font-weight: 600; font-size: 13px; }
  .title .note { flex: 1; padding-left: 6px; white-space: nowrap; overflow: hidden; }
  .grip { width: 24px; color: var(--quiet); cursor: inherit; }
  .copy {
    height: 24px; margin-right: 2px; padding: 0 9px; background: var(--accent); color: #06202e; font-weight: 600;
  }
  .copy:focus-visible { outline-offset: 1px !important; }
  .tools { border-block: 1px solid var(--line); }
  hr { height: 16px; margin: 0 auto; border: 0; border-left: 1px solid var(--line); }

  .body { display: flex; flex: 1; flex-direction: column; min-height: 0; }
  .filter, .markup { flex: none; margin: 6px 8px 4px; }
  .tree {
    flex: 0 1 176px; min-height: 66px; overflow: hidden auto; overflow-anchor: none; overscroll-behavior: contain;
    font: var(--code);
  }
  [role='treeitem'] {
    display: flex; gap: 6px; align-items: center; height: 22px; padding-right: 10px; white-space: nowrap;
    cursor: default;
  }
  [role='treeitem']:hover { background: var(--hover); }
  [role='treeitem'][aria-selected='true'] { background: #1c3f58; }
  .idle { font-style: italic; color: var(--quiet); }
  .twisty { flex: none; width: 16px; margin-right: -5px; color: var(--quiet); }
  [aria-expanded='true'] svg { rotate: 90deg; }
  .name { flex: 1; overflow: hidden; text-overflow: ellipsis; }
  .tree .note { max-width: 40%; overflow: hidden; color: #b9bbd4; text-overflow: ellipsis; }

  [role='tablist'] {
    display: flex; flex: none; padding: 0 4px; border-block: 1px solid var(--line); background: var(--well);
  }
  [role='tab'] { padding: 6px 10px; border-radius: 0; color: var(--quiet); }
  [role='tab'][aria-selected='true'] { box-shadow: inset 0 -2px var(--accent); color: var(--text); }
  .count { padding: 0 6px; border-radius: 8px; background: var(--bad); color: #300; font-weight: 600; }
  .details {
    flex: 1 1 380px; min-height: 60px; padding-bottom: 6px; overflow: hidden auto; overscroll-behavior: contain;
  }
  .empty { padding: 24px; color: var(--quiet); text-align: center; }
  .hint {
    flex: none; height: 46px; padding: 6px 10px; overflow: hidden; border-top: 1px solid var(--line);
    color: var(--quiet); font-size: 11px;
  }
  .folded .hint { height: auto; border: 0; }
  [role='status'] { color: var(--warm); }

  .subject { display: flex; gap: 8px; align-items: center; padding: 8px 8px 4px 10px; }
  .subject h3 {
    flex: 1; overflow: hidden; font: var(--code); font-weight: 600; white-space: nowrap; text-overflow: ellipsis;
  }
  .subject input { width: 90px; }
  .aside { padding: 0 10px 4px; color: var(--quiet); }
  .field {
    display: grid; grid-template-columns: 100px minmax(0, 1fr) 64px; column-gap: 6px; align-items: center;
    padding: 1px 8px 1px 10px; font: var(--code);
  }
  .field:not(.heading):hover { background: #ffffff08; }
  .field label, .live { overflow: hidden; color: var(--quiet); white-space: nowrap; text-overflow: ellipsis; }
  .heading {
    padding-block: 3px; color: var(--quiet); font: 10px system-ui, sans-serif; letter-spacing: 0.06em;
    text-transform: uppercase;
  }
  .set label { color: var(--text); }
  .live { text-align: right; }
  .differs { color: var(--warm); }
  .start { display: flex; gap: 3px; align-items: center; height: 24px; }
  .start > :is(input, select) { flex: 1; width: 0; }
  .field:not(.set) :is(input, select):not(:hover, :focus) { border-color: transparent; color: var(--quiet); }
  .start > [type='checkbox'] { flex: none; width: 14px; margin-right: auto; }
  .start > [type='color'] { flex: none; width: 24px; padding: 2px; cursor: pointer; }
  .none { opacity: 0.25; }
  ::-webkit-color-swatch-wrapper { padding: 0; }
  ::-webkit-color-swatch { border: 0; border-radius: 3px; }
  .reset { width: 24px; height: 24px; color: var(--quiet); }
  .reset svg { width: 12px; }
  input[aria-invalid='true'] { border-color: var(--bad); outline-color: var(--bad); }
  .refusal { grid-column: 1 / -1; padding: 2px 0 4px; color: var(--bad); font: 11px system-ui, sans-serif; }

  li { padding: 5px 10px; border-bottom: 1px solid #ffffff0d; overflow-wrap: anywhere; }
  .events li { display: grid; grid-template-columns: auto 30px 1fr auto; gap: 6px; align-items: baseline; }
  .step { min-width: 4ch; color: var(--quiet); font: var(--code); text-align: right; }
  .kind { border-radius: 4px; font-size: 10px; text-align: center; }
  .hit { background: #ffcf5c26; color: var(--warm); }
  .rule { background: #c9a8ff26; color: var(--tag); }
  .gone { color: var(--quiet); font: var(--code); }
  .problems li { box-shadow: inset 2px 0 var(--bad); }
  .problems li > :first-child { display: block; }
`;
