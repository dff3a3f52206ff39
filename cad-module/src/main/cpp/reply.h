#pragma once

#include <cstdint>
#include <gp_XYZ.hxx>
#include <string>

namespace nacre {

/// The bytes that go to Java, in this machine's byte order. Reply.java reads them.
class Reply {
public:
    void integer(std::int32_t value) { append(value); }
    void count(std::size_t value) { integer(static_cast<std::int32_t>(value)); }
    void flag(bool value) { integer(value ? 1 : 0); }
    void real(double value) { append(value); }

    void xyz(const gp_XYZ& value) {
        real(value.X());
        real(value.Y());
        real(value.Z());
    }

    void text(const std::string& value) {
        count(value.size());
        buffer += value;
    }

    const std::string& bytes() const { return buffer; }

private:
    template <class T> void append(T value) { buffer.append(reinterpret_cast<const char*>(&value), sizeof value); }

    std::string buffer;
};

} // namespace nacre
