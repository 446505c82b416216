--- Shows, in Neovim's own menu, what the project already says of the entry at the cursor.
local message = require("docgen.message")

local M = {}

local found ---@type table[]?

function M.open_menu()
  local offers = assert(found)
  found = nil
  vim.fn.complete(
    offers[1].range[2] + 1,
    vim.tbl_map(function(offer)
      local label = vim.fn.strcharpart(offer.text, 0, math.floor(vim.o.columns * 0.55))
      return { word = offer.text, abbr = label, menu = offer.remark }
    end, offers)
  )
end

--- Works in Insert mode, and on a selected stop, which stays if there is nothing to offer.
function M.show()
  message.guard(function()
    local reply = require("docgen.request").run_here("offer_texts", {})
    found = reply.value.offers
    if not found[1] then
      message.show(reply.message)
      return message.keep_until_typed()
    end
    local empty = vim.fn.mode() == "s" and '<C-g>"_c' or ""
    vim.api.nvim_feedkeys(
      vim.keycode(empty .. "<Cmd>lua require('docgen.editing.offers').open_menu()<CR>"),
      "in",
      false
    )
  end)
end

return M
