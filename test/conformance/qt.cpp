// Answers one question about QTime per line. Fields are separated by tabs, and a time is its milliseconds since
// midnight, or -1 for a null one.
#include <QByteArray>
#include <QDataStream>
#include <QIODevice>
#include <QStringList>
#include <QTime>
#include <iostream>
#include <string>

static QTime timeOf(const QString &field) {
  return field.toInt() < 0 ? QTime() : QTime::fromMSecsSinceStartOfDay(field.toInt());
}

static QString show(QTime time) { return QString::number(time.isValid() ? time.msecsSinceStartOfDay() : -1); }

static QDataStream::ByteOrder orderOf(const QString &field) {
  return field == "little" ? QDataStream::LittleEndian : QDataStream::BigEndian;
}

static QString answer(const QStringList &f) {
  const QString &op = f[0];
  if (op == "format") return timeOf(f[1]).toString(f[2]);
  if (op == "formatNamed") return timeOf(f[1]).toString(Qt::DateFormat(f[2].toInt()));
  if (op == "parse") return show(QTime::fromString(f[1], f[2]));
  if (op == "parseNamed") return show(QTime::fromString(f[1], Qt::DateFormat(f[2].toInt())));
  if (op == "make") return show(QTime(f[1].toInt(), f[2].toInt(), f[3].toInt(), f[4].toInt()));
  if (op == "addSecs") return show(timeOf(f[1]).addSecs(f[2].toInt()));
  if (op == "addMSecs") return show(timeOf(f[1]).addMSecs(f[2].toInt()));
  if (op == "secsTo") return QString::number(timeOf(f[1]).secsTo(timeOf(f[2])));
  if (op == "msecsTo") return QString::number(timeOf(f[1]).msecsTo(timeOf(f[2])));
  if (op == "isNull") return QString::number(timeOf(f[1]).isNull());
  if (op == "compare") {
    const QTime a = timeOf(f[1]), b = timeOf(f[2]);
    return QString::asprintf("%d%d%d%d%d", a == b, a < b, a <= b, a > b, a >= b);
  }
  if (op == "write") {
    QByteArray bytes;
    QDataStream stream(&bytes, QIODevice::WriteOnly);
    stream.setByteOrder(orderOf(f[2]));
    stream << timeOf(f[1]);
    return QString::fromLatin1(bytes.toHex());
  }
  if (op == "read") {
    QDataStream stream(QByteArray::fromHex(f[1].toLatin1()));
    stream.setByteOrder(orderOf(f[2]));
    stream.skipRawData(f[3].toInt());
    QTime time;
    stream >> time;
    if (stream.status() != QDataStream::Ok) return "error";
    return time.isNull() || time.isValid() ? show(time) : "error";
  }
  return "unknown operation";
}

int main() {
  std::cout << "Qt " << qVersion() << '\n';
  for (std::string line; std::getline(std::cin, line);) {
    std::cout << answer(QString::fromStdString(line).split('\t')).toStdString() << '\n';
  }
}
