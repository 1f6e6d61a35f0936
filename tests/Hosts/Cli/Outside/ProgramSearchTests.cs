using System.Runtime.Versioning;
using DistSim.Cli.Starting;
using DistSim.Outside;
using DistSim.Testing;

namespace DistSim.Cli.Tests.Outside;

[UnsupportedOSPlatform("windows")]
public sealed class ProgramSearchTests : IDisposable
{
    private readonly Workspace _workspace = new();

    public void Dispose() => _workspace.Dispose();

    [Theory]
    [InlineData("npx", null, "a/npx a/npx.cmd", "a/npx.cmd")]
    [InlineData("bot", null, "a/bot", null)]
    [InlineData("bot", null, "a/bot b/bot.bat", "b/bot.bat")]
    [InlineData("bot", null, "a/bot.cmd a/bot.exe", "a/bot.exe")]
    [InlineData("bot", null, "a/bot.cmd b/bot.exe", "a/bot.cmd")]
    [InlineData("bot", ".CMD;.EXE", "a/bot.cmd a/bot.exe", "a/bot.cmd")]
    [InlineData("bot", ".EXE", "a/bot.cmd", null)]
    [InlineData("bot", ".JS;;.EXE", "a/bot.js b/bot.exe", "b/bot.exe")]
    [InlineData("bot.cmd", ".EXE", "a/bot.cmd a/bot.cmd.exe", "a/bot.cmd")]
    [InlineData("python3.12", null, "a/python3.12 a/python3.12.exe", "a/python3.12.exe")]
    public void OnWindows_FoldersComeFirst_AndThenEndings(string name, string? endings, string files, string? found)
    {
        Array.ForEach(files.Split(' '), file => _workspace.Write(file, ""));
        var path = $"{_workspace.PathTo("a")};;\"{_workspace.PathTo("b")}\"";
        var search = new ProgramSearch(isWindows: true, variable => variable == "PATH" ? path : endings);

        Assert.Equal(found is null ? null : _workspace.PathTo(found), search.OnPath(name));
    }

    [Fact]
    public void OnWindows_AnArgumentThatCmdWouldObey_IsFound()
    {
        var search = new ProgramSearch(isWindows: true, _ => null);
        string[] arguments = ["two words", "a&b"];

        Assert.Equal("a&b", search.FirstMisread("bot.CMD", arguments));
        Assert.Null(search.FirstMisread("bot.exe", arguments));
    }

    [Fact]
    public void Elsewhere_OnlyAnExecutableOfThatVeryName_Counts()
    {
        _workspace.Write("a/bot", "");
        WriteProgram("a/bot.exe", "");
        WriteProgram("b/bot", "");

        Assert.Equal(_workspace.PathTo("b/bot"), Unix().OnPath("bot"));
    }

    [Fact]
    public void Starter_NamesThePythonThatWorks()
    {
        WriteProgram("a/python3", "exit 49");
        Assert.Null(Python.Find(Unix()));

        WriteProgram("b/py", """exec python3 "$@" """);
        Assert.Equal("py", Python.Find(Unix()));
        Assert.Contains("command: [py, my_bot.py]", new Template("starter-bot").TextFor("py"));
    }

    private ProgramSearch Unix() => new(isWindows: false, _ => $"{_workspace.PathTo("a")}:{_workspace.PathTo("b")}");

    private void WriteProgram(string name, string line) => File.SetUnixFileMode(
        _workspace.PathTo(_workspace.Write(name, $"#!/bin/sh\n{line}\n")),
        UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute);
}
