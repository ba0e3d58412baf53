#include "server/server.hpp"

#include "server/page.hpp"
#include "server/subprocess.hpp"
#include "studio/memory_host.hpp"
#include "studio/requests.hpp"

#include <ayaori/core/detail/request/limits.hpp>
#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/core/error.hpp>

#include <condition_variable>

#include <fmt/core.h>
#include <httplib.h>

namespace ayaori::studio {
namespace {

using httplib::Request;
using httplib::Response;

constexpr auto loopback = "127.0.0.1";
constexpr auto payload_type = "application/octet-stream";

void refuse(Response& response, int status, const std::string& reason) {
    response.status = status;
    response.set_content(pack({{{"error", reason}}}), payload_type);
}

/// httplib compresses text that it is handed whole, which on one machine only costs time.
void send_lasting(Response& response, std::string_view bytes, const std::string& type) {
    response.set_content_provider(
        bytes.size(), type, [bytes](std::size_t offset, std::size_t length, httplib::DataSink& sink) {
            return offset < bytes.size() && sink.write(bytes.data() + offset, std::min(length, bytes.size() - offset));
        });
}

std::string type_of(std::string_view name) {
    const auto* type = name.ends_with(".js")    ? "text/javascript"
                       : name.ends_with(".css") ? "text/css"
                       : name.ends_with(".svg") ? "image/svg+xml"
                                                : "text/html";
    return std::string(type) + "; charset=utf-8";
}

/// The jobs in hand, by the tickets that the page has given them.
class JobPool {
public:
    std::string run(const std::string& ticket, const std::string& body, const std::function<bool()>& is_awaited) {
        const auto status = JobStatus::make();
        {
            std::unique_lock lock(mutex_);
            std::erase_if(statuses_, [](const auto& each) { return each.second.expired(); });
            statuses_[ticket] = status;
            while (!freed_.wait_for(lock, std::chrono::milliseconds(20), [this] { return free_places_ > 0; })) {
                if (status->stop || !is_awaited()) {
                    throw Error("It was stopped.");
                }
            }
            --free_places_;
        }
        const std::unique_ptr<JobPool, void (*)(JobPool*)> leave(this, [](JobPool* pool) {
            const std::scoped_lock lock(pool->mutex_);
            ++pool->free_places_;
            pool->freed_.notify_one();
        });
        const auto work = [&] {
            return packed_answer_to(body, {[&](double done) { status->done = done; },
                                           [&] { status->heeds_stop = true; }, [&] { return status->stop.load(); }});
        };
        return run_in_subprocess(work, {std::chrono::seconds(limits::studio_time.most), limits::studio_memory.most},
                                 *status, is_awaited);
    }

    /// Null once the job has ended.
    std::shared_ptr<JobStatus> status_of(const std::string& ticket) {
        const std::scoped_lock lock(mutex_);
        const auto found = statuses_.find(ticket);
        return found == statuses_.end() ? nullptr : found->second.lock();
    }

private:
    int free_places_ = 4;
    std::condition_variable freed_;
    std::mutex mutex_;
    std::map<std::string, std::weak_ptr<JobStatus>> statuses_;
};

/// False once the client has hung up. A few releases of httplib cannot tell, and the job then runs to its end.
bool is_listening(auto& sink) {
    if constexpr (requires { sink.is_writable(); }) {
        return sink.is_writable();
    } else {
        return true;
    }
}

/// The job runs while the answer is being sent, since only then does httplib show whether anyone still waits for it.
void answer_job(Response& response, JobPool& pool, const std::string& ticket, std::string body) {
    const auto shared = std::make_shared<const std::string>(std::move(body));
    response.set_chunked_content_provider(payload_type, [&pool, ticket, shared](std::size_t, httplib::DataSink& sink) {
        constexpr std::size_t chunk = 1 << 20;
        std::string answer;
        try {
            answer = pool.run(ticket, *shared, [&] { return is_listening(sink); });
        } catch (const Error& fault) {
            answer = pack({{{"error", fault.what()}}});
        } catch (const std::bad_alloc&) {
            answer = pack({{{"error", out_of_memory()}}});
        }
        for (std::size_t sent = 0; sent < answer.size(); sent += chunk) {
            if (!sink.write(answer.data() + sent, std::min(chunk, answer.size() - sent))) {
                return false;
            }
        }
        sink.done();
        return true;
    });
}

/// Another site can aim a browser at this port, by name or by script, and those two headers give it away.
bool is_foreign(const Request& request, int port) {
    const auto is_ours = [port](const std::string& given, std::string_view scheme) {
        const auto place = lower_case(given) + (port == 80 && !given.ends_with(":80") ? ":80" : "");
        return place == fmt::format("{}{}:{}", scheme, loopback, port) ||
               place == fmt::format("{}localhost:{}", scheme, port);
    };
    return request.get_header_value_count("Host") != 1 || !is_ours(request.get_header_value("Host"), "") ||
           request.get_header_value_count("Origin") > 1 ||
           (request.has_header("Origin") && !is_ours(request.get_header_value("Origin"), "http://"));
}

/// Nothing if it is past the limit. The rest is still taken, within reason, so that the sender lives to read the
/// refusal.
std::optional<std::string> body_from(const httplib::ContentReader& read) {
    std::string body;
    std::int64_t size = 0;
    read([&](const char* bytes, std::size_t count) {
        size += static_cast<std::int64_t>(count);
        body.append(bytes, limits::studio_request.allows(size) ? count : 0);
        return limits::studio_request.allows(size / 16);
    });
    return limits::studio_request.allows(size) ? std::optional(std::move(body)) : std::nullopt;
}

void refuse_size(Response& response) {
    refuse(response, 413,
           fmt::format("The request is past the limit of {} {}. Use a smaller file, or the command line.",
                       with_commas(limits::studio_request.most), limits::studio_request.what));
}

void guard(httplib::Server& server, const int& port) {
    server.set_default_headers(
        {{"Content-Security-Policy", "default-src 'self'; img-src 'self' blob:; object-src 'none'; base-uri 'none'; "
                                     "form-action 'none'; frame-ancestors 'none'"},
         {"X-Content-Type-Options", "nosniff"},
         {"Cross-Origin-Resource-Policy", "same-origin"},
         {"Cache-Control", "no-store"}});
    // The body of a refused request is not read, and must never pass for the next request.
    server.set_keep_alive_max_count(1);
    // httplib would otherwise let two studios share a port.
    server.set_socket_options([](socket_t socket) {
        const int on = 1;
        setsockopt(socket, SOL_SOCKET, SO_REUSEADDR, &on, sizeof on);
    });
    server.set_tcp_nodelay(true);
    server.new_task_queue = [] { return new httplib::ThreadPool(16); };
    server.set_pre_routing_handler([&port](const Request& request, Response& response) {
        // httplib does not check ranges against a body's length, and nothing here is worth sending in parts.
        const_cast<Request&>(request).ranges.clear();
        if (is_foreign(request, port)) {
            refuse(response, 403, "The studio answers only its own page. Open the address that it printed.");
        } else if (request.method != "GET" && request.method != "HEAD" && request.method != "POST") {
            refuse(response, 405, "The studio takes GET and POST.");
        } else if (request.is_multipart_form_data() || request.has_header("Content-Encoding")) {
            refuse(response, 415, "Send a plain body: a line of JSON, and then the files that it lists.");
        } else if (!limits::studio_request.allows(
                       parse_integer(request.get_header_value("Content-Length")).value_or(0) / 16)) {
            refuse_size(response);
        } else {
            return httplib::Server::HandlerResponse::Unhandled;
        }
        return httplib::Server::HandlerResponse::Handled;
    });
}

void route(httplib::Server& server, JobPool& pool, const std::string& catalogue_text) {
    server.Post(".*", [&](const Request& request, Response& response, const httplib::ContentReader& read) {
        auto body =
            request.has_header("Content-Length") || request.has_header("Transfer-Encoding") ? body_from(read) : "";
        const auto ticket = request.get_param_value("ticket");
        if (!body) {
            refuse_size(response);
        } else if (request.path == "/api/stop") {
            if (const auto status = pool.status_of(ticket)) {
                status->stop = true;
            }
            response.status = 204;
        } else if (request.path != "/api/run") {
            refuse(response, 404, "There is no such route. Jobs go to /api/run.");
        } else {
            answer_job(response, pool, ticket, std::move(*body));
        }
    });
    server.Get(".*", [&](const Request& request, Response& response) {
        const auto name =
            request.path == "/" ? "index.html" : request.path.substr(std::min<std::size_t>(1, request.path.size()));
        if (const auto file = std::ranges::find(page_files(), name, &PageFile::name); file != page_files().end()) {
            send_lasting(response, file->bytes, type_of(name));
        } else if (name == "api/catalogue") {
            send_lasting(response, catalogue_text, "application/json");
        } else if (name == "api/progress") {
            const auto status = pool.status_of(request.get_param_value("ticket"));
            response.set_content(one_line({{"done", status ? status->done.load() : 0}}), payload_type);
        } else {
            refuse(response, 404, "There is no such page. The studio is at /.");
        }
    });
}

} // namespace

void serve(std::optional<int> port, const std::function<void(const std::string&)>& ready) {
    JobPool pool;
    const auto catalogue_text = one_line(catalogue());
    int bound = port.value_or(usual_port);
    httplib::Server server;
    guard(server, bound);
    route(server, pool, catalogue_text);
    if (bound == 0 || !server.bind_to_port(loopback, bound)) {
        if (port > 0) {
            throw Error(fmt::format(
                "Port {} is taken, or is not yours to use. Give another, or --port 0 for any free one.", bound));
        }
        bound = server.bind_to_any_port(loopback);
    }
    if (bound <= 0) {
        throw Error("No port is free on the loopback address. Check that this machine's network is up.");
    }
    ready(fmt::format("http://{}:{}/", loopback, bound));
    if (!server.listen_after_bind()) {
        throw Error("The studio can take no more requests. Start it again.");
    }
}

} // namespace ayaori::studio
