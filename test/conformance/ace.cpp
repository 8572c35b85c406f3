// Answers one question about ACE_Time_Value per line. A value is two fields, seconds and microseconds.
#include <ace/Time_Value.h>
#include <ace/Version.h>
#include <iostream>
#include <sstream>
#include <string>

static ACE_Time_Value readValue(std::istream &in) {
  long long seconds, microseconds;
  in >> seconds >> microseconds;
  return ACE_Time_Value(seconds, microseconds);
}

template <typename T> static T read(std::istream &in) {
  T value;
  in >> value;
  return value;
}

static void show(const ACE_Time_Value &value) { std::cout << value.sec() << ' ' << value.usec(); }

static void answer(std::istream &in) {
  const std::string op = read<std::string>(in);
  ACE_Time_Value a;
  if (op == "fromSeconds") return a.set(read<double>(in)), show(a);
  if (op == "fromMillis") return a.msec(read<long>(in)), show(a);
  if (op == "fromTimespec") return show(ACE_Time_Value(timespec{read<time_t>(in), read<long>(in)}));
  if (op == "fromTimeval") return show(ACE_Time_Value(timeval{read<time_t>(in), read<suseconds_t>(in)}));

  a = readValue(in);
  if (op == "make") return show(a);
  if (op == "add") return show(a + readValue(in));
  if (op == "subtract") return show(a - readValue(in));
  if (op == "multiply") return show(a * read<double>(in));
  if (op == "increment") return show(++a);
  if (op == "decrement") return show(--a);
  if (op == "compare") {
    const ACE_Time_Value b = readValue(in);
    std::cout << (a == b) << (a < b) << (a <= b) << (a > b) << (a >= b);
  } else if (op == "toMillis") {
    std::cout << a.get_msec();
  } else if (op == "toMicros") {
    ACE_UINT64 microseconds;
    a.to_usec(microseconds);
    std::cout << microseconds;
  } else if (op == "toTimespec") {
    const timespec_t spec = a;
    std::cout << spec.tv_sec << ' ' << spec.tv_nsec;
  } else if (op == "toTimeval") {
    const timeval value = a;
    std::cout << value.tv_sec << ' ' << value.tv_usec;
  } else if (op == "print") {
    std::cout << a;
  } else {
    std::cout << "unknown operation";
  }
}

int main() {
  std::cout << "ACE " << ACE_VERSION << '\n';
  for (std::string line; std::getline(std::cin, line);) {
    std::istringstream in(line);
    answer(in);
    std::cout << '\n';
  }
}
