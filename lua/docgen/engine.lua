--- Chooses the snippet engine.
local message = require("docgen.message")

local M = {}

---@param name string
---@return table?
local function plugin(name)
  local ok, module = pcall(require, name)
  return ok and module or nil
end

--- Each returns the function that expands a snippet, or nil if its plugin is missing.
---@type table<string, fun(): fun(snippet: string)?>
local PLUGINS = {
  luasnip = function()
    local luasnip = plugin("luasnip")
    return luasnip and luasnip.lsp_expand
  end,
  mini = function()
    -- The global is there once mini.snippets is set up.
    local mini = rawget(_G, "MiniSnippets")
    return mini
      and function(snippet)
        (mini.config.expand.insert or mini.default_insert)({ body = snippet })
      end
  end,
  snippy = function()
    local snippy = plugin("snippy")
    return snippy and snippy.expand_snippet
  end,
  vsnip = function()
    return vim.g.loaded_vsnip and vim.fn["vsnip#anonymous"]
  end,
}

--- Returns the function that expands an edit's snippet, or nil to insert plain text.
---@param edit docgen.Edit
---@param engine? string|function the option `snippet_engine`; the current buffer's by default
---@return fun(snippet: string)?
function M.for_edit(edit, engine)
  engine = engine or require("docgen.config").get(vim.api.nvim_get_current_buf()).snippet_engine or "nvim"
  if engine == "nvim" then
    local native = require("docgen.native_snippet")
    return native.can_expand(edit.snippet) and native.expand or nil
  elseif PLUGINS[engine] then
    return PLUGINS[engine]()
      or message.refuse(('snippet_engine: "%s" is not loaded; install and set it up, or use "nvim"'):format(engine))
  end
  return engine ~= "none" and engine or nil
end

return M
