using IocLink.Core.Caching;
using IocLink.Tests.Support;

namespace IocLink.Tests.Libraries.Core;

public sealed class CachedFileTests : IDisposable
{
    private const string Skipped = "IocLink cache: skipping the step, because nothing that it depends on has changed.";

    private readonly TempFolder _folder = new();
    private readonly List<string> _log = [];
    private readonly CachedFile _file;

    public CachedFileTests() => _file = new CachedFile("the step", _folder["result"], new CacheLog(_log.Add));

    private string KeyPath => _folder["result.key"];

    [Fact]
    public void The_first_run_stores_its_result()
    {
        AssertRuns(Mode("qa"), "it has not succeeded yet");

        Assert.Equal("made", _file.ReadText());
    }

    [Fact]
    public void Unchanged_inputs_skip_the_step()
    {
        var input = _folder.Write("input", "a");
        _file.Store(Mode("qa").AddFile(input), "kept");

        _file.Ensure(Mode("qa").AddFile(input), () => throw new InvalidOperationException("The step ran."));

        Assert.Equal([Skipped], _log);
        Assert.Equal("kept", _file.ReadText());
    }

    [Fact]
    public void A_changed_text_is_named()
    {
        _file.Store(Mode("qa").Add("the map", "a"), "old");

        AssertRuns(Mode("qa").Add("the map", "b"), "the map changed");
    }

    [Fact]
    public void A_file_that_appears_changes_or_goes_is_named()
    {
        var input = _folder["input"];
        _file.Store(new CacheKey().AddFile(input), "old");

        File.WriteAllText(input, "a");
        AssertRuns(new CacheKey().AddFile(input), $"{input} changed");

        File.SetLastWriteTimeUtc(input, DateTime.UtcNow.AddHours(-1));
        AssertRuns(new CacheKey().AddFile(input), $"{input} changed");

        File.Delete(input);
        AssertRuns(new CacheKey().AddFile(input), $"{input} changed");
    }

    [Fact]
    public void A_new_input_is_named()
    {
        _file.Store(Mode("qa"), "old");

        AssertRuns(Mode("qa").Add("the map", "a"), "the map is a new input");
    }

    [Fact]
    public void A_dropped_input_is_named()
    {
        _file.Store(Mode("qa").Add("the map", "a"), "old");

        AssertRuns(Mode("qa"), "the map is no longer an input");
    }

    [Fact]
    public void The_order_of_inputs_counts()
    {
        _file.Store(Mode("qa").Add("the map", "a"), "old");

        AssertRuns(new CacheKey().Add("the map", "a").Add("the mode", "qa"), "its inputs come in another order");
    }

    [Fact]
    public void A_result_of_another_IocLink_is_made_again()
    {
        StoreAsAnotherIocLink(Mode("qa"));

        AssertRuns(Mode("qa"), "another version of IocLink ran it last");
    }

    [Fact]
    public void A_result_of_another_IocLink_is_never_parsed()
    {
        StoreAsAnotherIocLink(Mode("qa"));

        var last = _file.Reuse<string>(_ => throw new InvalidOperationException("It was parsed."), Mode);

        Assert.Null(last);
        Assert.Equal([Running("another version of IocLink ran it last")], _log);
    }

    [Fact]
    public void A_result_can_name_its_own_inputs()
    {
        _file.Store(Mode("qa"), "qa");

        Assert.Equal("qa", _file.Reuse(text => text, Mode));
        Assert.Null(_file.Reuse(text => text, _ => Mode("production")));
        Assert.Equal([Skipped, Running("the mode changed")], _log);
    }

    [Fact]
    public void A_result_that_is_invalidated_or_deleted_is_made_again()
    {
        _file.Store(Mode("qa"), "old");

        _file.Invalidate();
        AssertRuns(Mode("qa"), "it has not succeeded yet");

        File.Delete(_folder["result"]);
        AssertRuns(Mode("qa"), "it has not succeeded yet");
    }

    [Fact]
    public void The_key_file_holds_names_but_no_added_text()
    {
        _file.Store(new CacheKey().Add("a variable", "wren-song").Add("a list", ["lark-one", "lark-two"]), "made");

        var stored = File.ReadAllText(KeyPath);

        Assert.Contains("a variable", stored);
        Assert.Contains("a list", stored);
        Assert.DoesNotContain("wren", stored);
        Assert.DoesNotContain("lark", stored);
    }

    public void Dispose() => _folder.Dispose();

    private static CacheKey Mode(string mode) => new CacheKey().Add("the mode", mode);

    private static string Running(string reason) => $"IocLink cache: running the step, because {reason}.";

    private void AssertRuns(CacheKey key, string reason)
    {
        _log.Clear();
        var runs = 0;

        _file.Ensure(key, () =>
        {
            runs++;
            return "made"u8.ToArray();
        });

        Assert.Equal(1, runs);
        Assert.Equal([Running(reason)], _log);
    }

    private void StoreAsAnotherIocLink(CacheKey key)
    {
        _file.Store(key, "old");
        File.WriteAllText(KeyPath, File.ReadAllText(KeyPath).Replace("product\t", "product\tanother"));
    }
}
