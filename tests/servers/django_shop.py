"""A Django REST framework server on a free loopback port, whose URL it prints. Its argument is a file for SQLite."""

import sys
from socketserver import ThreadingMixIn
from wsgiref.simple_server import WSGIRequestHandler, WSGIServer, make_server

import django
from django.conf import settings

settings.configure(
    SECRET_KEY="test",
    ALLOWED_HOSTS=["127.0.0.1"],
    ROOT_URLCONF=__name__,
    DATABASES={"default": {"ENGINE": "django.db.backends.sqlite3", "NAME": sys.argv[1]}},
    REST_FRAMEWORK={
        "UNAUTHENTICATED_USER": None,
        "DEFAULT_AUTHENTICATION_CLASSES": [],
        "DEFAULT_RENDERER_CLASSES": ["rest_framework.renderers.JSONRenderer"],
        "DEFAULT_FILTER_BACKENDS": [
            "django_filters.rest_framework.DjangoFilterBackend",
            "rest_framework.filters.OrderingFilter",
        ],
    },
)
django.setup()

# These read the settings as they are imported.
from django.core.wsgi import get_wsgi_application
from django.db import connection, models
from rest_framework import pagination, routers, serializers, viewsets


class Author(models.Model):
    name = models.CharField(max_length=50)

    class Meta:
        app_label = "shop"


class Book(models.Model):
    title = models.CharField(max_length=50)
    genre = models.CharField(max_length=20)
    author = models.ForeignKey(Author, models.CASCADE, null=True)

    class Meta:
        app_label = "shop"


class Offsets(pagination.LimitOffsetPagination):
    default_limit, max_limit = 25, 50


class Pages(pagination.PageNumberPagination):
    page_size, page_size_query_param, max_page_size = 25, "page_size", 50


class FixedPages(pagination.PageNumberPagination):
    page_size = 25


class Cursors(pagination.CursorPagination):
    page_size = 25


def view(model, paging, base=serializers.ModelSerializer):
    meta = type("Meta", (), {"model": model, "fields": "__all__"})
    members = {
        "queryset": model.objects.all(),
        "serializer_class": type("Serializer", (base,), {"Meta": meta}),
        "pagination_class": paging,
        "filterset_fields": {field.name: ["exact", "in"] for field in model._meta.fields},
        "ordering": ["id"],
    }
    return type("View", (viewsets.ModelViewSet,), members)


router = routers.SimpleRouter()
router.register("authors", view(Author, Offsets), "author")
router.register("books", view(Book, Offsets), "plain")
router.register("paged", view(Book, Pages), "paged")
router.register("fixed", view(Book, FixedPages), "fixed")
router.register("cursor", view(Book, Cursors), "cursor")
router.register("linked", view(Book, Offsets, serializers.HyperlinkedModelSerializer), "book")
urlpatterns = router.urls

with connection.schema_editor() as editor:
    editor.create_model(Author)
    editor.create_model(Book)
Author.objects.bulk_create(Author(id=n, name=f"Autör {n}") for n in range(1, 31))
Book.objects.bulk_create(
    Book(id=n, title=f"Book {n:03}", genre=["poésie", "true crime"][n % 2], author_id=n % 31 or None)
    for n in range(1, 254)
)


class Server(ThreadingMixIn, WSGIServer):
    daemon_threads, request_queue_size = True, 64


class Quiet(WSGIRequestHandler):
    def log_message(self, *args):
        pass


with make_server("127.0.0.1", 0, get_wsgi_application(), Server, Quiet) as server:
    print(f"http://127.0.0.1:{server.server_port}", flush=True)
    server.serve_forever()
