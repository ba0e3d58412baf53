#pragma once

#include "image/long_jump.hpp"

#include <array>
#include <cstdio>
#include <optional>
#include <string>

#include <jpeglib.h>
// This one has to come after jpeglib.h.
#include <jerror.h>

namespace ayaori {

/// Catches libjpeg's complaints about one file.
class JpegErrors : public jpeg_error_mgr {
public:
    JpegErrors() : jpeg_error_mgr{} {
        jpeg_std_error(this);
        error_exit = give_up;
        // libjpeg only warns of lost data, and fills the rest with grey. These four are how some phones write.
        emit_message = [](j_common_ptr common, int level) {
            const int code = common->err->msg_code;
            if (level < 0 && code != JWRN_EXTRANEOUS_DATA && code != JWRN_JFIF_MAJOR && code != JWRN_ADOBE_XFORM &&
                code != JWRN_NOT_SEQUENTIAL) {
                give_up(common);
            }
        };
    }

    /// What went wrong in `step`, if anything did.
    template <class Step>
    [[nodiscard]] std::optional<std::string> fault_in(Step step) {
        if (runs_through(jump_, step)) {
            return std::nullopt;
        }
        return msg_code == JWRN_JPEG_EOF ? "it is cut off" : fault_.data();
    }

private:
    [[noreturn]] static void give_up(j_common_ptr common) {
        auto* errors = static_cast<JpegErrors*>(common->err);
        errors->format_message(common, errors->fault_.data());
        std::longjmp(errors->jump_, 1);
    }

    std::jmp_buf jump_{};
    std::array<char, JMSG_LENGTH_MAX> fault_{};
};

} // namespace ayaori
