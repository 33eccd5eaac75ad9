// SPDX-License-Identifier: MIT

#include "cosim-connection.h"

#include <fstream>
#include <unistd.h>
#include <zmq_addon.hpp>

namespace ns3
{
namespace cosim
{

constexpr std::chrono::milliseconds PULSE_INTERVAL{100};
constexpr int LINGER_MS = 500; //!< enough to deliver a last `error`
constexpr int64_t MAX_PART_BYTES = 1 << 28;

// `cosim ns3 build --script` defines this as a string that says what the program was built from.
#ifdef COSIM_STAMP
/// @return the stamp, an FNV-1a hash of the program's arguments but the address, and its process id
static std::string
StampedId(const std::string& address)
{
    uint64_t hash = 14695981039346656037ULL;
    std::ifstream arguments("/proc/self/cmdline");
    std::string argument;
    std::getline(arguments, argument, '\0'); // the program's own path
    while (std::getline(arguments, argument, '\0'))
    {
        if (argument.find(address) == std::string::npos)
        {
            for (unsigned char letter : argument + '\n')
            {
                hash = (hash ^ letter) * 1099511628211ULL;
            }
        }
    }
    return COSIM_STAMP " " + std::to_string(hash) + " " + std::to_string(getpid());
}
#endif

Connection::Connection(const std::string& address)
    : m_socket(m_context, zmq::socket_type::dealer),
      m_monitor(m_context, zmq::socket_type::pair)
{
    m_socket.set(zmq::sockopt::linger, LINGER_MS);
    m_socket.set(zmq::sockopt::maxmsgsize, MAX_PART_BYTES);
    m_socket.set(zmq::sockopt::ipv6, address.find('[') != std::string::npos);
    zmq_socket_monitor(m_socket.handle(), "inproc://monitor", ZMQ_EVENT_DISCONNECTED);
    m_monitor.connect("inproc://monitor");
#ifdef COSIM_STAMP
    m_socket.set(zmq::sockopt::routing_id, StampedId(address));
#endif
    m_socket.connect(address);

    Send({"hello", PROTOCOL_VERSION});
    Message reply = Receive();
    if (reply.size() == 2 && reply[0] == "error")
    {
        throw Error("the simulator refused: " + reply[1]);
    }
    Require(reply.size() >= 2 && reply[0] == "hello", "the other side is not vanet-cosim");
    if (reply[1] != PROTOCOL_VERSION)
    {
        throw Error("the simulator speaks version " + reply[1] +
                    " of the protocol, and this bridge version " + PROTOCOL_VERSION);
    }
    Require(reply.size() == 4, "hello must have four parts");
    m_settings = Settings(reply[2], reply[3]);
}

const Settings&
Connection::GetSettings() const
{
    return m_settings;
}

void
Connection::Send(const Message& message)
{
    for (const auto& part : message)
    {
        auto more = &part == &message.back() ? zmq::send_flags::none : zmq::send_flags::sndmore;
        Require(m_socket.send(zmq::buffer(part), more | zmq::send_flags::dontwait).has_value(),
                "the simulator has gone");
    }
    m_lastWord = std::chrono::steady_clock::now();
}

Message
Connection::Receive()
{
    zmq::pollitem_t items[] = {{m_socket.handle(), 0, ZMQ_POLLIN, 0},
                               {m_monitor.handle(), 0, ZMQ_POLLIN, 0}};
    Message message;
    while (message.empty() || message == Message{"alive"})
    {
        while (zmq_poll(items, 2, -1) < 0)
        {
            Require(zmq_errno() == EINTR, "cannot wait for the simulator");
        }
        std::vector<zmq::message_t> parts;
        auto received =
            zmq::recv_multipart(m_socket, std::back_inserter(parts), zmq::recv_flags::dontwait);
        Require(received.has_value(), "the simulator has gone");
        message.clear();
        for (const auto& part : parts)
        {
            message.push_back(part.to_string());
        }
    }
    m_lastWord = std::chrono::steady_clock::now();
    return message;
}

void
Connection::Pulse()
{
    if (std::chrono::steady_clock::now() - m_lastWord > PULSE_INTERVAL)
    {
        Send({"alive"});
    }
}

} // namespace cosim
} // namespace ns3
