using IocLink.Tests.Support;

namespace IocLink.Tests.Hosts.Cli.Extracting;

public sealed class DeclarationTests : IDisposable
{
    private const string EveryKind = """"
        using System;
        using System.Collections;
        using System.Collections.Generic;
        using System.ComponentModel;
        using System.IO;
        using System.Runtime.CompilerServices;
        using System.Threading.Tasks;
        using static System.Environment;
        using Table = System.Collections.Generic.Dictionary<string, int>;

        namespace Post
        {
            /// <summary>Sends, with <see cref="Helper"/>, to a <see cref="Stream"/>.</summary>
            [Description("Sends"), Hidden]
            public partial class Sender<T> : Base, IEnumerable<T>, IInner
                where T : class, new()
            {
                private const long Step = 2;
                public const long Limit = Step * 5;
                public const string Banner = @"two
            lines";
                public static readonly Table Known = new();
                public int Retries = 3, Sent;
                public long Most = Step * -5;
                public SpecialFolder Folder = System.Environment.SpecialFolder.Fonts;
                public State Now = State.Busy;
                private int _count;

                public Sender(int retries = Limits.Most) : base(retries) { Tries = retries; }

                public event EventHandler? Done;
                public event Action Custom { add { } remove { } }

                public string Host { get; private set; } = "localhost";
                public int Tries { get; set; } = 1;
                public required string Key { get; init; }
                public List<T> Items { get; } = [];
                public int Count => _count; // so far
                public virtual int Size { get => _count; protected set => _count = value; }
                public T this[int index] => Items[index];

                /// <summary>Sends one.</summary>
                /// <param name="item">What to send.</param>
                [Obsolete("Use " + nameof(Helper)), MethodImpl(MethodImplOptions.NoInlining)]
                public async Task<bool> SendAsync(
                    [Hidden] T item, // the letter
                    SpecialFolder folder = SpecialFolder.Desktop)
                {
                    Done?.Invoke(this, EventArgs.Empty);
                    return await Task.FromResult(true);
                }

                public partial void Flush();
                protected override void Open() { }
                internal override void Seal() { }
                internal void Reset() { }
                public unsafe void Poke(byte* at, nint size) { }
                public IEnumerator<T> GetEnumerator() { yield break; }
                IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
                void IInner.Touch() { }
                void IDisposable.Dispose() { }
                public static implicit operator int(Sender<T> sender) => 0;
                public enum State { Idle, Busy = 4 }
                private class Secret { }
                ~Sender() { }
            }

            partial class Sender<T> : INotifyPropertyChanged
            {
                public partial void Flush() { }
                event PropertyChangedEventHandler? INotifyPropertyChanged.PropertyChanged { add { } remove { } }
            }

            public abstract class Base(int size)
            {
                public int Room => size;
                protected abstract void Open();
                internal abstract void Seal();
            }

            public struct Stamp
            {
                private Helper _helper;
                private readonly DateTime _at;
                public int Value { get; set; }
                public readonly int Twice() => Value * 2 + _at.Day + (_helper is null ? 0 : 1);
            }

            public record Note(string Text)
            {
                public string Shout() => Text.ToUpperInvariant();
            }

            public record Memo(string Title) : Note(Title.Trim())
            {
                public override string ToString() => Title;
            }

            public interface IGreeter
            {
                string Name { get; }
                string Greet() => Helper.Hello;
            }

            public static class Extras
            {
                public static int Words(this string text) => 1;

                extension(string text)
                {
                    public bool IsLong => text.Length > 9;
                }
            }

            public static class Limits { public const int Most = 7; }
            internal interface IInner : IDisposable { void Touch(); }
            internal class Helper { public static string Hello => "Hello"; }
            internal class HiddenAttribute : Attribute { }
        }

        #nullable disable
        namespace Post.Old
        {
            public class Fax
            {
                internal Fax() { }
                public string Number { get; set; }
            }

            public class Telex : Fax { }
        }
        """";

    private readonly ExistingSolution _shop = new ExistingSolution().Add("Core", "");

    public void Dispose() => _shop.Dispose();

    [Fact]
    public async Task Each_kind_of_member_is_declared_as_the_checker_wants_it()
    {
        _shop.Add("Mail", EveryKind, "Core");

        var extraction = _shop.Extract("Sender", "Stamp", "Memo", "IGreeter", "Extras", "Post.Old.Telex");

        var board = new Motherboard(_shop["Core/mail.abstract.cs"]);
        Assert.Empty(extraction.Findings);
        Assert.Empty(board.Findings);
        Assert.Empty(await board.CheckAsync(EveryKind));
        Assert.Equal(EveryKind, _shop["Mail/Mail.cs"]);
        await Verify(_shop["Core/mail.abstract.cs"]);
    }

    [Fact]
    public void Complete_types_come_along_and_move_with_their_comments_and_usings()
    {
        const string Letter = "// Kept short.\n/// <summary>A letter.</summary>\npublic record Letter(Rank Rank, Uri? Link = null);\n";
        const string Sender = "public static class Sender { public static string Send(Letter letter) => $\"{letter.Rank}\"; }\n";
        _shop
            .Add("Mail", $"using System;\n\nnamespace Post;\n\n{Letter}\n{Sender}", "Core")
            .Write("Mail/Rank.cs", "namespace Post;\n\npublic enum Rank\n{\n    Low, // cheap\n\n    High,\n}\n")
            .App("Post.Sender.Send(new(Post.Rank.High))", "Mail");

        var extraction = _shop.Extract("Sender");

        Assert.Contains("Post.Letter moves to @mail, because Sender.Send(Letter) mentions it.", extraction.Notes);
        Assert.Equal($"namespace Post;\n\n{Sender}", _shop["Mail/Mail.cs"]);
        Assert.False(File.Exists(_shop.Folder["Mail/Rank.cs"]));
        Assert.StartsWith("using System;\n\nnamespace Post;\n", _shop["Core/mail.abstract.cs"]);
        Assert.EndsWith($"{Letter}\npublic enum Rank\n{{\n    Low, // cheap\n\n    High,\n}}\n", _shop["Core/mail.abstract.cs"]);
        Assert.Equal("High", _shop.Run());
    }

    [Theory]
    [InlineData("PkgSmtp.Client client")]
    [InlineData("Outbox outbox")]
    public void A_constructor_for_injected_services_is_hidden(string parameter)
    {
        _shop
            .Add("PkgSmtp", "namespace PkgSmtp; public class Client;")
            .Add("Mail", $"public class Outbox; public class Sender({parameter}) {{ public void Send() {{ }} }}", "Core", "PkgSmtp")
            .App("typeof(Sender).GetConstructors()[0].GetParameters().Length", "Mail")
            .Add("Tests", "class Test { object Make() => new Sender(null!); }", "Mail");

        _shop.Extract();

        Assert.Equal(
            "public class Sender\n{\n    private extern Sender();\n    public extern void Send();\n}\n",
            _shop["Core/mail.abstract.cs"]
        );
        Assert.Equal("ProjectReference Mail", _shop.Items("Tests"));
        Assert.Equal("1", _shop.Run());
    }

    [Fact]
    public void A_constructor_that_is_called_brings_its_classes_along()
    {
        _shop
            .Add(
                "Mail",
                "public class Options { public int Port { get; set; } = 25; } public class Sender(Options o) { public int Port => o.Port; }"
            )
            .App("new Sender(new()).Port", "Mail");

        Assert.Empty(_shop.Extract("Sender").Findings);
        Assert.Equal("25", _shop.Run());
    }

    [Fact]
    public void Names_that_would_be_ambiguous_are_written_in_full()
    {
        _shop
            .Add("Mail", "using System.Threading; public class Fast { public Timer? Clock; }")
            .Write("Mail/Slow.cs", "using System.Timers; public class Slow { public Timer? Clock; }")
            .App("(new Fast().Clock is null && new Slow().Clock is null)", "Mail")
            .Extract();

        Assert.Contains("public global::System.Timers.Timer? Clock;", _shop["Core/mail.abstract.cs"]);
        Assert.Equal("True", _shop.Run());
    }

    [Theory]
    [InlineData(new[] { 8, 10 }, "#if NET10_0_OR_GREATER\n    public extern void Modern();\n#endif\n")]
    [InlineData(new[] { 8 }, "")]
    public void Members_under_a_condition_get_one_that_the_motherboard_can_decide(int[] boardTargets, string modern)
    {
        const string Code = """
            public class Sender
            {
            #if NET10_0_OR_GREATER
                public void Modern() { }
            #endif
                public void Send() { }
            #if !DEBUG
                public void Live() { }
            #endif
            }
            """;
        _shop.Targets["Core"] = boardTargets;
        _shop.Targets["Mail"] = [8, 10];

        _shop.Add("Mail", Code, "Core").Extract("Sender");

        Assert.Equal(
            $"public class Sender\n{{\n{modern}    public extern void Send();\n#if !DEBUG\n    public extern void Live();\n#endif\n}}\n",
            _shop["Core/mail.abstract.cs"]
        );
    }
}
