using IocLink.Core.Caching;
using IocLink.Linking.Metadata;
using IocLink.Linking.Splitting;
using IocLink.Tests.Support;
using IocLink.Tests.Support.Solutions;

namespace IocLink.Tests.Libraries.Linking;

/// <summary>The assemblies that IocLink writes: contracts, facades and the editor's view.</summary>
public sealed class MetadataTests : IDisposable
{
    private const string Contract = """
        #nullable disable
        namespace Pay;
        public enum Outcome { Paid, Declined }
        public struct Money { private int _cents; public extern int Cents(); }
        public class Till : Device
        {
            public const Outcome Usual = Outcome.Paid;
            internal int Hidden;
            internal extern void Service();
            [System.Obsolete] public extern Mail.Letter Charge(Order order, Money amount);
            public class Drawer { protected class Slot { } }
            private class Lock { }
        }
        """;

    private readonly TestSolution _solution = new();

    public MetadataTests()
    {
        _solution["Board"]
            .Write("pay.abstract.cs", Contract)
            .Write("mail.abstract.cs", "#nullable disable\nnamespace Mail; public class Letter { }")
            .Write("Board.cs", "#nullable disable\npublic class Order { internal Pay.Money Total; } public class Device { }")
            .Build();
    }

    private byte[] PayContract => File.ReadAllBytes(_solution.Folder["Board/obj/contracts/@pay.dll"]);

    [Fact]
    public Task A_contract_has_its_own_types_and_refers_to_the_homes_of_the_others() => Verify(MetadataText.Of(PayContract));

    [Fact]
    public Task A_facade_forwards_each_type_that_callers_can_see() =>
        Verify(MetadataText.Of(Facade.Create([PayContract], Facade.AnyVersionOf("Stripe"))));

    [Fact]
    public Task The_editors_view_has_the_motherboard_and_forwards_its_contracts()
    {
        _solution.Folder.Write("Board/obj/skeleton/Board.xml", "<doc />");

        var view = EditorView.Ensure(_solution.Folder["Board/obj/skeleton/Board.dll"], Frameworks.Paths, CacheLog.None);

        return Verify(MetadataText.Of(File.ReadAllBytes(view)));
    }

    [Fact]
    public void A_facade_forwards_no_type_that_the_plugin_lacks()
    {
        var facade = Facade.Create([PayContract], Facade.AnyVersionOf("Stripe"), isDefined: type => type == "Pay.Money");

        Assert.Equal(["Pay.Money"], ForwardedBy(facade));
    }

    [Fact]
    public void A_facade_serves_each_version_of_its_contract()
    {
        var earlier = PayContract;
        _solution["Board"].Write("pay.abstract.cs", "namespace Pay; public struct Money { } public class Refund { }").Build();

        var facade = Facade.Create([PayContract, earlier], Facade.AnyVersionOf("Stripe"));

        Assert.Equal(
            ["Pay.Money", "Pay.Refund", "Pay.Outcome", "Pay.Till", "Pay.Till/Drawer", "Pay.Till/Drawer/Slot"],
            ForwardedBy(facade)
        );
    }

    public void Dispose() => _solution.Dispose();

    private static IEnumerable<string> ForwardedBy(byte[] facade) => AssemblyImage.Read(facade).ExportedTypes.Select(type => type.FullName);
}
