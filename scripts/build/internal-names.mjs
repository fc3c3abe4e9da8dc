// Finds the property names that only the toolkit's own code can ever see, so that the build may shorten them.
// A name is renamed everywhere or nowhere, which keeps structural typing whole. One doubtful use keeps it.
import ts from 'typescript';

const { TypeFlags } = ts;

/** Called by name from outside, with no type that says so. */
const PROTOCOL_NAMES = ['toJSON', 'adoptedCallback', 'connectedMoveCallback', 'formAssociated', 'default'];

/** Calls that read an argument's keys as text. */
const REFLECTION = /^(Object\.(keys|entries|hasOwn|getOwn\w+|definePropert\w+)|Reflect\.\w+)$/;

/** Calls that send a whole value out of the toolkit. */
const SERIALISATION = /^(JSON\.stringify|console\.\w+|.*\.postMessage)$/;

export function walk(node, visit) {
  visit(node);
  ts.forEachChild(node, (child) => walk(child, visit));
}

const isMember = (node) => ts.isClassElement(node) || ts.isTypeElement(node);
const isUntyped = (type) => Boolean(type.flags & (TypeFlags.Any | TypeFlags.Unknown));
const isForeign = (symbol) => symbol.declarations?.some((node) => node.getSourceFile().isDeclarationFile);
const isInternal = (symbol) => symbol.getJsDocTags().some(({ name }) => name === 'internal');
const isBareName = (node) =>
  ts.isTypeNode(node.parent) || (node.parent.name === node && !ts.isShorthandPropertyAssignment(node.parent));
const withoutCasts = (node) =>
  ts.isAsExpression(node) || ts.isParenthesizedExpression(node) ? withoutCasts(node.expression) : node;

/** The identifier with which `node` names a property, if it does. */
export function propertyNameOf(node) {
  let name;
  if (isMember(node) || ts.isObjectLiteralElement(node) || ts.isPropertyAccessExpression(node)) name = node.name;
  else if (ts.isBindingElement(node) && ts.isObjectBindingPattern(node.parent) && !node.dotDotDotToken) {
    name = node.propertyName ?? node.name;
  }
  return name && ts.isIdentifier(name) ? name : undefined;
}

class Analysis {
  /** Each name that must stay as it is, with the first reason found. */
  kept = new Map(PROTOCOL_NAMES.map((name) => [name, 'the platform calls it']));
  /** How often each property name is written in the sources. */
  uses = new Map();
  #published = new Set();
  #serialised = new Set();
  #program;
  #checker;

  constructor(program) {
    this.#program = program;
    this.#checker = program.getTypeChecker();
  }

  run(entry) {
    for (const file of this.#program.getSourceFiles()) {
      walk(file, (node) => (file.isDeclarationFile ? this.#readForeign(node) : this.#readOwn(node)));
    }
    const checker = this.#checker;
    const module = checker.getSymbolAtLocation(this.#program.getSourceFile(entry));
    for (const exported of checker.getExportsOfModule(module)) {
      const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
      this.#publish(checker.getTypeOfSymbol(symbol), symbol.name);
      this.#publish(checker.getDeclaredTypeOfSymbol(symbol), symbol.name);
    }
    return this;
  }

  #keep(name, reason) {
    if (!this.kept.has(name)) this.kept.set(name, reason);
  }

  #typeOf(node) {
    return this.#checker.getTypeAtLocation(node);
  }

  /** The members of a union or an intersection, and the bound of a type parameter. */
  #partsOf(type) {
    const bound = type.isTypeParameter() ? (this.#checker.getBaseConstraintOfType(type) ?? type) : type;
    return bound.isUnionOrIntersection() ? bound.types.flatMap((part) => this.#partsOf(part)) : [bound];
  }

  #ownProperties(type) {
    // Nobody outside can name a #private member, nor one whose key is a symbol.
    const isOwn = (symbol) => !isForeign(symbol) && !/^(#|__@)/.test(symbol.name);
    return this.#partsOf(type).flatMap((part) => part.getProperties().filter(isOwn));
  }

  /** What an array, a map, a promise or a record holds. */
  #contentsOf(type) {
    const checker = this.#checker;
    const held = type.objectFlags & ts.ObjectFlags.Reference ? checker.getTypeArguments(type) : [];
    return [...held, ...checker.getIndexInfosOfType(type).map((index) => index.type)];
  }

  #keepKeys(type, reason) {
    for (const { name } of this.#ownProperties(type)) this.#keep(name, reason);
  }

  /** Keeps all that a user can reach from a value of this type. A member marked `@internal` leads no further. */
  #publish(whole, path) {
    for (const type of this.#partsOf(whole)) {
      if (this.#published.has(type) || !(type.flags & TypeFlags.Object)) continue;
      this.#published.add(type);
      const properties = this.#ownProperties(type).filter((property) => !isInternal(property));
      for (const { name } of properties) this.#keep(name, `public, through ${path}`);
      for (const property of properties) {
        this.#publish(this.#checker.getTypeOfSymbol(property), `${path}.${property.name}`);
      }
      for (const held of this.#contentsOf(type)) this.#publish(held, path);
      for (const signature of [...type.getCallSignatures(), ...type.getConstructSignatures()]) {
        if (signature.declaration?.getSourceFile().isDeclarationFile) continue;
        if (signature.declaration && ts.getJSDocTags(signature.declaration).some(isInternalTag)) continue;
        this.#publish(signature.getReturnType(), `${path}()`);
        for (const input of signature.parameters) this.#publish(this.#checker.getTypeOfSymbol(input), `${path}()`);
      }
    }
  }

  /** Keeps the keys of plain data that comes from a file or goes to one. No file holds an instance of a class. */
  #keepData(whole, reason) {
    for (const type of this.#partsOf(whole)) {
      if (this.#serialised.has(type) || !(type.flags & TypeFlags.Object) || (type.target ?? type).isClass()) continue;
      this.#serialised.add(type);
      this.#keepKeys(type, reason);
      const values = this.#ownProperties(type).map((property) => this.#checker.getTypeOfSymbol(property));
      for (const inner of [...values, ...this.#contentsOf(type)]) this.#keepData(inner, reason);
    }
  }

  #readForeign(node) {
    if (isMember(node) && node.name?.text) this.#keep(node.name.text, 'the platform or a library has it');
    // Globals are properties of `window`.
    if (ts.isVariableDeclaration(node) && node.name.text) this.#keep(node.name.text, 'a global');
  }

  #readOwn(node) {
    const name = propertyNameOf(node)?.text;
    if (name) {
      this.uses.set(name, (this.uses.get(name) ?? 0) + 1);
      if (!isMember(node) && !this.#isDeclared(node, name)) this.#keep(name, `no declared member in ${placeOf(node)}`);
    }
    if (ts.isStringLiteralLike(node)) this.#readText(node);
    if (ts.isClassLike(node)) this.#readClass(node);
    // Asking for types is most of the build's time, so names that hold no value of their own are passed over.
    if (ts.isExpression(node) && !isBareName(node)) this.#readFlow(node);
    this.#readReflection(node);
  }

  /** Whether this use stands for a member of a class or an interface, as against a key of a table or a module. */
  #isDeclared(node, name) {
    const checker = this.#checker;
    let holder;
    if (ts.isPropertyAccessExpression(node)) holder = this.#typeOf(node.expression);
    else if (ts.isBindingElement(node)) holder = this.#typeOf(node.parent);
    else holder = checker.getContextualType(node.parent);
    const declarations = (holder ? this.#partsOf(holder) : []).flatMap(
      (part) => part.getProperty(name)?.declarations ?? [],
    );
    // A literal that is read by name is judged where it is written.
    const isRead = !ts.isObjectLiteralElement(node);
    return declarations.some((declared) => isMember(declared) || (isRead && ts.isObjectLiteralElement(declared)));
  }

  /** Text may be used as a key, as it is or as an attribute's property. */
  #readText(node) {
    if (ts.isLiteralTypeNode(node.parent)) return;
    this.#keep(node.text, `text in ${placeOf(node)}`);
    this.#keep(node.text.replace(/-(\w)/g, (_, letter) => letter.toUpperCase()), `text in ${placeOf(node)}`);
  }

  /** Elements and events are in users' hands whether exported or not, and subclasses may add any short name. */
  #readClass(node) {
    const declared = this.#typeOf(node);
    const type = declared.getConstructSignatures()[0]?.getReturnType() ?? declared;
    if (!type.getProperty('dispatchEvent') && !type.getProperty('stopPropagation')) return;
    this.#keepKeys(type, 'a member of an element or an event');
    this.#keepKeys(this.#checker.getTypeOfSymbol(type.symbol), 'a member of an element or an event');
    this.#publish(type, node.name?.text ?? placeOf(node));
  }

  /** A value of no known type that is taken for a typed one may have come from outside. */
  #readFlow(node) {
    if (ts.isCallExpression(node)) {
      const signature = this.#checker.getResolvedSignature(node);
      const guard = signature && this.#checker.getTypePredicateOfSignature(signature);
      const tested = guard?.type && node.arguments[guard.parameterIndex];
      if (tested && isUntyped(this.#typeOf(tested))) this.#keepData(guard.type, `checked data in ${placeOf(node)}`);
      // `load<Saved>(url)` is a cast by another name.
      for (const type of node.typeArguments ?? []) this.#keepData(this.#typeOf(type), `data in ${placeOf(node)}`);
    }
    const taken = this.#checker.getContextualType(node);
    // `new Map()` is of no known type, but it is empty.
    const isEmpty = ts.isNewExpression(node) && /^new (Weak)?(Map|Set)\(\)$/.test(node.getText());
    if (!taken || isEmpty || ts.isLiteralExpression(node)) return;
    const given = this.#typeOf(node);
    const isVague = (type) => isUntyped(type) || Boolean(type.flags & TypeFlags.NonPrimitive);
    const holdsVague = (type) =>
      isVague(type) || (type.flags & TypeFlags.Object && this.#contentsOf(type).some(isVague));
    if (this.#partsOf(given).some(holdsVague)) this.#keepData(taken, `untyped data in ${placeOf(node)}`);
    // Taken for a dictionary, its keys are text from here on.
    const isDictionary = (type) => !isUntyped(type) && type.getStringIndexType();
    if (this.#partsOf(taken).some(isDictionary)) this.#keepKeys(given, `a dictionary in ${placeOf(node)}`);
  }

  #readReflection(node) {
    const keepKeysOf = (value) => this.#keepKeys(this.#typeOf(withoutCasts(value)), `keys read in ${placeOf(node)}`);
    if (ts.isForInStatement(node)) keepKeysOf(node.expression);
    if (ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.InKeyword) {
      if (!ts.isStringLiteralLike(node.left) && !ts.isPrivateIdentifier(node.left)) keepKeysOf(node.right);
    }
    if (ts.isElementAccessExpression(node)) this.#readIndex(node, keepKeysOf);
    if (!ts.isCallExpression(node) || !node.arguments.length) return;
    const callee = node.expression.getText();
    // A key that is written out is kept as any text is, and the call then sees no other.
    const namesOneKey = callee === 'Object.defineProperty' && ts.isStringLiteralLike(node.arguments[1]);
    if (REFLECTION.test(callee) && !namesOneKey) keepKeysOf(node.arguments[0]);
    if (!SERIALISATION.test(callee)) return;
    for (const value of node.arguments) this.#keepData(this.#typeOf(value), `sent out in ${placeOf(node)}`);
  }

  #readIndex(node, keepKeysOf) {
    for (const key of this.#partsOf(this.#typeOf(node.argumentExpression))) {
      if (key.isStringLiteral()) this.#keep(key.value, `a key in ${placeOf(node)}`);
      else if (!(key.flags & (TypeFlags.NumberLike | TypeFlags.ESSymbolLike))) keepKeysOf(node.expression);
    }
  }
}

function isInternalTag(tag) {
  return tag.tagName.text === 'internal';
}

function placeOf(node) {
  const file = node.getSourceFile();
  return `${file.fileName.split('/').pop()}:${file.getLineAndCharacterOfPosition(node.getStart()).line + 1}`;
}

/** Gives `uses`, the count of each property name in the sources, and `kept`, the reason for each that must stay. */
export function analyseNames(program, entry) {
  const { uses, kept } = new Analysis(program).run(entry);
  return { uses, kept };
}
