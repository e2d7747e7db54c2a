type Writable<Instance> = { -readonly [Field in keyof Instance]: Instance[Field] };

/** A base constructor for the instances of a derived class. `initialise` sets their fields. */
export function constructorFor<Instance extends object, Fields extends unknown[]>(
  { prototype }: { readonly prototype: Instance },
  initialise: (this: Writable<Instance>, ...fields: Fields) => void,
): new (
  ...fields: Fields
) => Instance {
  initialise.prototype = prototype;
  return initialise as unknown as new (
    ...fields: Fields
  ) => Instance;
}
