// An omniORB peer for every-type.idl: `peer serve`, `peer check IOR [narrow]` or `peer time IOR CALLS`.
#include <chrono>
#include <cstdlib>
#include <iostream>
#include <sstream>
#include <string>
// One translation unit, so that omniORB's headers are compiled once.
#include "every-typeSK.cc"

using namespace Types;
using namespace CORBA;

#define BY_VALUE(TYPE, NAME) \
  TYPE echo_##NAME(TYPE given, TYPE& swapped, TYPE& previous) { previous = swapped; return swapped = given; }
#define FIXED(TYPE, NAME) \
  TYPE echo_##NAME(const TYPE& given, TYPE& swapped, TYPE& previous) { previous = swapped; return swapped = given; }
#define ON_HEAP(TYPE, NAME) \
  TYPE* echo_##NAME(const TYPE& given, TYPE& swapped, TYPE##_out previous) { \
    previous = new TYPE(swapped); \
    return new TYPE(swapped = given); \
  }

struct Servant : POA_Types::Echo {
  Long total = 0;
  Long counter() { return total; }
  void counter(Long value) { total = value; }
  void add(Long amount) { total += amount; }
  BY_VALUE(Short, short) BY_VALUE(UShort, ushort) BY_VALUE(Long, long) BY_VALUE(ULong, ulong)
  BY_VALUE(LongLong, longlong) BY_VALUE(ULongLong, ulonglong) BY_VALUE(Float, float) BY_VALUE(Double, double)
  BY_VALUE(Boolean, boolean) BY_VALUE(Char, char) BY_VALUE(WChar, wchar) BY_VALUE(Octet, octet) BY_VALUE(Colour, enum)
  FIXED(Money, money) FIXED(Price, price)
  ON_HEAP(Bytes, bytes) ON_HEAP(Lines, lines) ON_HEAP(Tree, tree) ON_HEAP(Choice, choice) ON_HEAP(Any, any)

  char* echo_string(const char* given, char*& swapped, String_out previous) {
    previous = swapped;
    return string_dup(swapped = string_dup(given));
  }
  WChar* echo_wstring(const WChar* given, WChar*& swapped, WString_out previous) {
    previous = swapped;
    return wstring_dup(swapped = wstring_dup(given));
  }
  Grid_slice* echo_grid(const Grid given, Grid swapped, Grid previous) {
    Grid_copy(previous, swapped);
    Grid_copy(swapped, given);
    return Grid_dup(given);
  }
  Base_ptr echo_object(Base_ptr given, Base_ptr& swapped, Base_out previous) {
    previous = swapped;
    return Types::Base::_duplicate(swapped = Types::Base::_duplicate(given));
  }
  char* show(const Money& amount, LongLong whole, const WChar* wide, const char* narrow) {
    std::ostringstream text;
    text << String_var(amount.NP_asString()).in() << ' ' << whole << std::hex;
    for (; *wide; wide++) text << ' ' << int(*wide);
    for (; *narrow; narrow++) text << ' ' << int(Octet(*narrow));
    return string_dup(text.str().c_str());
  }
  void refuse(Long reason) { throw Refused(reason, "refused"); }
  void deny() { throw NO_PERMISSION(7, COMPLETED_YES); }
};

static int failures = 0;
#define EXPECT(CONDITION) if (!(CONDITION)) { failures++; std::cout << "line " << __LINE__ << ": " #CONDITION "\n"; }
#define CHECK(TYPE, NAME, ONE, OTHER) { \
    TYPE given(ONE), other(OTHER), swapped(OTHER), previous; \
    EXPECT(echo->echo_##NAME(given, swapped, previous) == given && swapped == given && previous == other); \
  }
#define CHECK_ON_HEAP(TYPE, NAME, GIVEN, HOLDS) { \
    TYPE swapped(GIVEN); \
    TYPE##_var previous, result = echo->echo_##NAME(GIVEN, swapped, previous); \
    for (const TYPE& value : {result.in(), previous.in(), (const TYPE&) swapped}) EXPECT(HOLDS); \
  }

static void checkScalars(Echo_ptr echo, bool hasWideText) {
  CHECK(Short, short, -32768, 32767) CHECK(UShort, ushort, 65535, 1)
  CHECK(Long, long, -2147483647, 5) CHECK(ULong, ulong, 4294967295u, 5)
  CHECK(LongLong, longlong, -9223372036854775807, 5) CHECK(ULongLong, ulonglong, 18446744073709551615u, 5)
  CHECK(Float, float, 1.5, -2) CHECK(Double, double, 0.1, -1e300) CHECK(Boolean, boolean, true, false)
  CHECK(Char, char, 'a', 'z') CHECK(Octet, octet, 255, 0) CHECK(Colour, enum, blue, red)
  CHECK(Money, money, "-123456789012345678901234567.8901", "0.5") CHECK(Price, price, "9999.99", "0")
  String_var swapped = string_dup(""), previous, result = echo->echo_string("caf\xc3\xa9", swapped.inout(), previous);
  EXPECT(std::string(result) == "caf\xc3\xa9" && std::string(swapped) == result.in() && !*previous.in());
  if (!hasWideText) return;
  CHECK(WChar, wchar, 0x7d66, 'a')
  WString_var wide = wstring_dup(L""), was, back = echo->echo_wstring(L"\u7d66\u4e0e", wide.inout(), was);
  EXPECT(std::wstring(back) == L"\u7d66\u4e0e" && std::wstring(wide) == back.in() && !*was.in());
}

static void checkConstructed(Echo_ptr echo) {
  Bytes bytes;
  bytes.length(100000);
  for (ULong at = 0; at < bytes.length(); at++) bytes[at] = at % 251;
  CHECK_ON_HEAP(Bytes, bytes, bytes, value.length() == 100000 && value[99999] == 99999 % 251)
  // Long enough for omniORB to send it in fragments.
  Lines lines;
  lines.length(3000);
  for (ULong at = 0; at < lines.length(); at++) lines[at] = {Octet(at), at + 0.5, string_dup("abcdefgh" + at % 8), green};
  CHECK_ON_HEAP(Lines, lines, lines, value.length() == 3000 && value[2999].weight == 2999.5)
  Tree tree, twig;
  tree.leaf = 1;
  twig.leaf = 2;
  tree.branches.length(1);
  tree.branches[0] = twig;
  CHECK_ON_HEAP(Tree, tree, tree, value.branches[0].leaf == 2)
  Choice choice;
  choice.text("other");
  CHECK_ON_HEAP(Choice, choice, choice, std::string(value.text()) == "other")
  Any any;
  any <<= Long(42);
  Long held;
  CHECK_ON_HEAP(Any, any, any, (value >>= held) && held == 42)
  Grid grid = {{1, 2, 3}, {4, 5, -6}}, swapped = {}, previous;
  Grid_var result = echo->echo_grid(grid, swapped, previous);
  EXPECT(result.in()[1][2] == -6 && swapped[1][0] == 4 && previous[1][0] == 0);
  Base_var nil, was, same = echo->echo_object(echo, nil.inout(), was);
  same->counter(17);
  EXPECT(echo->counter() == 17 && is_nil(was));
}

static void checkCalls(Echo_ptr echo) {
  echo->counter(40);
  echo->add(2);
  EXPECT(echo->counter() == 42);
  EXPECT(!echo->_non_existent() && !echo->_is_a("IDL:Other:1.0"));
  try { echo->refuse(3); EXPECT(!"refused"); } catch (Refused& refused) { EXPECT(refused.reason == 3); }
  try { echo->deny(); EXPECT(!"denied"); } catch (NO_PERMISSION& denied) { EXPECT(denied.minor() == 7); }
}

int main(int count, char** words) try {
  ORB_var orb = ORB_init(count, words);
  std::string mode = words[1];
  if (mode == "serve") {
    PortableServer::POA_var adapter = PortableServer::POA::_narrow(orb->resolve_initial_references("RootPOA"));
    adapter->the_POAManager()->activate();
    std::cout << orb->object_to_string((new Servant)->_this()) << std::endl;
    // Ends with whoever started it.
    std::cin.get();
    std::_Exit(0);
  }
  Echo_var echo = Echo::_narrow(orb->string_to_object(words[2]));
  if (mode == "time") {
    Long swapped = 0, previous;
    echo->echo_long(0, swapped, previous);
    auto start = std::chrono::steady_clock::now();
    for (int left = std::stoi(words[3]); left > 0; left--) echo->echo_long(left, swapped, previous);
    std::cout << std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count() << std::endl;
    return 0;
  }
  checkScalars(echo, count < 4);
  checkConstructed(echo);
  checkCalls(echo);
  std::cout << failures << " failures" << std::endl;
  return 0;
} catch (Exception& exception) {
  std::cout << exception._name() << std::endl;
  return 1;
}
