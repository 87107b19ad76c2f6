/** The naming service's interfaces, from which its built-in classes, programs and copybooks are generated. */
import type { SourceFile } from '../preprocess/preprocess';

const LOOK_UP = 'NotFound, CannotProceed, InvalidName';

export const COS_NAMING: SourceFile = {
  file: 'CosNaming.idl',
  text: `#ifndef COS_NAMING_IDL
#define COS_NAMING_IDL
#pragma prefix "omg.org"
module CosNaming {
  typedef string Istring;
  struct NameComponent { Istring id; Istring kind; };
  typedef sequence<NameComponent> Name;
  enum BindingType { nobject, ncontext };
  struct Binding { Name binding_name; BindingType binding_type; };
  typedef sequence<Binding> BindingList;
  interface BindingIterator {
    boolean next_one(out Binding b);
    boolean next_n(in unsigned long how_many, out BindingList bl);
    void destroy();
  };
  interface NamingContext {
    enum NotFoundReason { missing_node, not_context, not_object };
    exception NotFound { NotFoundReason why; Name rest_of_name; };
    exception CannotProceed { NamingContext cxt; Name rest_of_name; };
    exception InvalidName {};
    exception AlreadyBound {};
    exception NotEmpty {};
    void bind(in Name n, in Object obj) raises (${LOOK_UP}, AlreadyBound);
    void rebind(in Name n, in Object obj) raises (${LOOK_UP});
    void bind_context(in Name n, in NamingContext nc) raises (${LOOK_UP}, AlreadyBound);
    void rebind_context(in Name n, in NamingContext nc) raises (${LOOK_UP});
    Object resolve(in Name n) raises (${LOOK_UP});
    void unbind(in Name n) raises (${LOOK_UP});
    NamingContext new_context();
    NamingContext bind_new_context(in Name n) raises (${LOOK_UP}, AlreadyBound);
    void destroy() raises (NotEmpty);
    void list(in unsigned long how_many, out BindingList bl, out BindingIterator bi);
  };
  interface NamingContextExt : NamingContext {
    typedef string StringName, Address, URLString;
    exception InvalidAddress {};
    StringName to_string(in Name n) raises (InvalidName);
    Name to_name(in StringName sn) raises (InvalidName);
    URLString to_url(in Address addr, in StringName sn) raises (InvalidAddress, InvalidName);
    Object resolve_str(in StringName n) raises (${LOOK_UP}, AlreadyBound);
  };
};
#endif
`,
};
